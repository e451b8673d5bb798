package org.ellcert.cli.audit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.report.Plot;
import org.ellcert.cli.report.Plot.Axes;
import org.ellcert.cli.report.Plot.Style;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.shared.trace.History;
import org.ellcert.verify.shared.trace.History.Point;
import org.ellcert.verify.shared.trace.History.Replayed;

/** The plots of an audited run, each against the number of the step. */
record TracePlots(History history, TraceAudit audit) {
    /** Errors below this are drawn at it, so that an exact zero stays on a logarithmic axis. */
    private static final double LEAST_ERROR = 1e-18;

    // These are positions in the list of colours in plots.js.
    private static final int ENGINE = 0;
    private static final int THEORY = 4;
    private static final int REPLAY = 2;
    private static final int SUSPECT = 7;
    private static final Map<String, Integer> KIND_COLOURS = Map.of("decrease", 1, "drop", 3, "collapse", SUSPECT);

    void addTo(Page page) {
        if (history.points().isEmpty()) {
            return;
        }
        page.heading("The run, step by step");
        page.plot("Volume, against the guaranteed rate", volume());
        boolean newton = history.kinds().containsKey("newton");
        page.plot(
                "The potential " + (newton ? "φ" : "ψ") + ", without its maxima",
                new Plot("step", newton ? "ln φ" : "ln ψ", Axes.LINEAR)
                        .add(newton ? "at the iterate" : "engine", Style.LINE, ENGINE, points(Point::potential))
                        .add("replay", Style.RINGS, REPLAY, replays(Replayed::potential)));
        page.plot(
                "Drift of the engine's centre, f and volume",
                new Plot("step", "relative error", Axes.LOG_Y)
                        .add("replay", Style.RINGS, REPLAY, replays(step -> Math.max(LEAST_ERROR, step.drift())))
                        .add("what rounding explains", Style.DASHED, THEORY, points(Point::allowance)));
        page.plot(
                "Claimed minus proved bound, within the box",
                new Plot("step", "in widths of the ellipsoid", Axes.LOG_Y)
                        .add("gap", Style.POINTS, ENGINE, points(step -> Math.max(LEAST_ERROR, step.gap()))));
    }

    private Plot volume() {
        Plot plot = new Plot("step", "ln volume", Axes.LINEAR);
        plot.add("guaranteed", Style.DASHED, THEORY, points(Point::promised));
        for (String kind : history.kinds().keySet()) {
            int colour = KIND_COLOURS.getOrDefault(kind, ENGINE);
            plot.add(
                    kind,
                    Style.POINTS,
                    colour,
                    points(step -> step.kind().equals(kind) ? step.logVolume() : Double.NaN));
        }
        plot.add("replay", Style.RINGS, REPLAY, replays(Replayed::logVolume));
        SortedMap<Double, Double> suspects = new TreeMap<>();
        history.doubts().forEach(doubt -> suspects.put((double) doubt.step(), doubt.logVolume()));
        plot.add("suspect", Style.RINGS, SUSPECT, suspects);
        audit.firstBadStep().ifPresent(bad -> {
            // The bad step has no volume to be trusted, so it is drawn level with the last good one.
            SortedMap<Double, Double> known = replays(Replayed::logVolume);
            known.putAll(points(Point::logVolume));
            if (!known.isEmpty()) {
                plot.add(
                        "first bad step",
                        Style.ALARM,
                        0,
                        new TreeMap<>(Map.of((double) bad.step(), requireNonNull(known.get(known.lastKey())))));
            }
        });
        return plot;
    }

    private SortedMap<Double, Double> points(ToDoubleFunction<Point> value) {
        return series(history.points(), Point::step, value);
    }

    private SortedMap<Double, Double> replays(ToDoubleFunction<Replayed> value) {
        return series(history.replays(), Replayed::step, value);
    }

    private static <T> SortedMap<Double, Double> series(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        SortedMap<Double, Double> series = new TreeMap<>();
        items.forEach(item -> series.put(x.applyAsDouble(item), y.applyAsDouble(item)));
        series.values().removeIf(value -> value.isNaN());
        return series;
    }
}
