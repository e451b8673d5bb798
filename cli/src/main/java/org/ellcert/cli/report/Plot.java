package org.ellcert.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ellcert.verify.shared.text.JsonText;

/** Series of points over one pair of axes. Points that an axis cannot show are left out. */
public final class Plot {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        RINGS,
        /** Large and red. */
        ALARM
    }

    /** Which axes are logarithmic. */
    public enum Axes {
        LINEAR,
        LOG_Y,
        LOG_LOG
    }

    private final String xLabel;
    private final String yLabel;
    private final Axes axes;
    private final List<String> series = new ArrayList<>();

    public Plot(String xLabel, String yLabel, Axes axes) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.axes = axes;
    }

    /** Adds a series; equal colour numbers give equal colours. */
    public Plot add(String name, Style style, int colour, SortedMap<Double, Double> points) {
        SortedMap<Double, Double> shown = new TreeMap<>(points);
        shown.entrySet()
                .removeIf(point ->
                        !shows(point.getKey(), axes == Axes.LOG_LOG) || !shows(point.getValue(), axes != Axes.LINEAR));
        if (!shown.isEmpty()) {
            series.add("{\"name\":" + JsonText.quote(name) + ",\"style\":\""
                    + style.name().toLowerCase(Locale.ROOT) + "\",\"colour\":" + colour + ",\"x\":" + shown.keySet()
                    + ",\"y\":" + shown.values() + "}");
        }
        return this;
    }

    private static boolean shows(double value, boolean logarithmic) {
        return Double.isFinite(value) && (value > 0 || !logarithmic);
    }

    boolean isEmpty() {
        return series.isEmpty();
    }

    String json() {
        return "{\"xLabel\":" + JsonText.quote(xLabel) + ",\"yLabel\":" + JsonText.quote(yLabel) + ",\"logX\":"
                + (axes == Axes.LOG_LOG) + ",\"logY\":" + (axes != Axes.LINEAR) + ",\"series\":" + series + "}";
    }
}
