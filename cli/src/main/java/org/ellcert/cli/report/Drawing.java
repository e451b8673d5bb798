package org.ellcert.cli.report;

import java.util.List;
import java.util.Locale;

/** Shapes in a window of the plane, as SVG. A point is an array of its two coordinates. */
public final class Drawing {
    private static final int SIZE = 480;

    /** Browsers draw far-away points badly, and only their direction matters. */
    private static final double FURTHEST = 1e6;

    /** What a shape stands for; the style sheet has a class for each. */
    public enum Role {
        REGION,
        FORBIDDEN,
        OUTLINE,
        SUSPECT,
        PATH
    }

    private final double[] low;
    private final double[] high;
    private final StringBuilder shapes = new StringBuilder();
    private final String labels;

    /** Shows the rectangle between two corners, with the axes' names. */
    public Drawing(double[] low, double[] high, List<String> names) {
        this.low = low.clone();
        this.high = high.clone();
        labels = "<text x=\"" + (SIZE - 6) + "\" y=\"" + (SIZE - 6) + "\" text-anchor=\"end\">" + range(names, 0)
                + "</text><text x=\"6\" y=\"14\">" + range(names, 1) + "</text>";
    }

    private String range(List<String> names, int axis) {
        return Html.escape(String.format(Locale.ROOT, "%s from %.6g to %.6g", names.get(axis), low[axis], high[axis]));
    }

    /** Adds a closed shape, or an open one for a path. The hint shows when the pointer rests on it. */
    public void add(Role role, List<double[]> points, double opacity, String hint) {
        String tag = role == Role.PATH ? "polyline" : "polygon";
        shapes.append(String.format(
                Locale.ROOT,
                "<%s class=\"%s\" opacity=\"%.2f\" points=\"",
                tag,
                role.name().toLowerCase(Locale.ROOT),
                opacity));
        for (double[] point : points) {
            shapes.append(String.format(Locale.ROOT, "%.1f,%.1f ", pixel(point, 0), SIZE - pixel(point, 1)));
        }
        shapes.append("\">" + Html.element("title", hint) + "</" + tag + ">\n");
    }

    private double pixel(double[] point, int axis) {
        return Math.max(-FURTHEST, Math.min(FURTHEST, SIZE * (point[axis] - low[axis]) / (high[axis] - low[axis])));
    }

    String svg() {
        return "<svg viewBox=\"0 0 " + SIZE + " " + SIZE + "\" role=\"img\">\n" + shapes + labels + "</svg>";
    }
}
