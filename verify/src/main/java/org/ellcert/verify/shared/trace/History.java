package org.ellcert.verify.shared.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an audit saw, for its notes and plots. However long the trace, it keeps a bounded selection. */
public final class History {
    private static final int MOST_POINTS = 1500;
    private static final int MOST_DOUBTS = 200;
    private static final int MOST_OUTLINES = 60;

    /**
     * A step as the engine saw it. What does not apply is NaN.
     *
     * @param promised the log-volume that the theory guarantees, from the start of the stage
     * @param gap by how much a new bound exceeds what its dual vector proves in the box, in widths of the ellipsoid
     * @param allowance the drift that rounding explains at this step
     */
    public record Point(
            long step,
            String kind,
            double logVolume,
            double promised,
            double potential,
            double gap,
            double allowance) {}

    /**
     * A step as the replay saw it.
     *
     * @param drift the largest relative error in the engine's centre, f and volume
     */
    public record Replayed(long step, double logVolume, double potential, double drift) {}

    /** A step that is sound, but falls short of the theory or rests on a proof that rounding has made weak. */
    public record Doubt(long step, double logVolume, String reason) {}

    /** An ellipse in the model's own units. */
    public record Outline(long step, double[] centre, List<double[]> boundary) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Replayed> replays = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();
    private final Map<String, Long> kinds = new LinkedHashMap<>();
    private long stride = 1;
    private long doubtCount;

    public History() {}

    public void add(Point point) {
        kinds.merge(point.kind, 1L, Long::sum);
        // The newest point stays until there is a newer one, so that the plots reach the end.
        if (!points.isEmpty() && !isKept(points.get(points.size() - 1))) {
            points.remove(points.size() - 1);
        }
        if (points.size() == MOST_POINTS) {
            stride *= 3;
            points.removeIf(kept -> !isKept(kept));
        }
        points.add(point);
    }

    private boolean isKept(Point point) {
        return (point.step - 1) % stride == 0;
    }

    public void add(Replayed replayed) {
        replays.add(replayed);
    }

    public void add(Doubt doubt) {
        if (doubtCount++ < MOST_DOUBTS) {
            doubts.add(doubt);
        }
    }

    public void add(Outline outline) {
        if (outlines.size() == MOST_OUTLINES) {
            outlines.remove(MOST_OUTLINES / 2);
        }
        outlines.add(outline);
    }

    public List<Point> points() {
        return points;
    }

    public List<Replayed> replays() {
        return replays;
    }

    /** Returns the earliest doubts, of which only a limited number are kept. */
    public List<Doubt> doubts() {
        return doubts;
    }

    public long doubtCount() {
        return doubtCount;
    }

    /** Returns the first and the last ellipses of a model with two variables. */
    public List<Outline> outlines() {
        return outlines;
    }

    /** Returns the number of steps of each kind. */
    public Map<String, Long> kinds() {
        return kinds;
    }
}
