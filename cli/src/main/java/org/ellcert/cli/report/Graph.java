package org.ellcert.cli.report;

import java.util.List;
import java.util.Locale;

/** A picture of two columns of labels, with lines between them. */
public record Graph(List<Node> left, List<Node> right, List<Edge> edges, String note) {
    private static final int WIDTH = 720;
    private static final int COLUMN = 260;
    private static final int STEP = 40;
    private static final int LONGEST_LABEL = 36;

    public record Node(String label, String detail) {}

    /** A line between the nodes at those positions, whose width grows with the logarithm of a count. */
    public record Edge(int left, int right, long count) {}

    String svg() {
        int height = STEP * Math.max(left.size(), right.size());
        StringBuilder svg =
                new StringBuilder("<svg class=\"graph\" role=\"img\" viewBox=\"0 0 " + WIDTH + " " + height + "\">\n");
        for (Edge edge : edges) {
            svg.append(String.format(
                            Locale.ROOT,
                            "<path d=\"M%1$d %2$d C%3$d %2$d %3$d %4$d %5$d %4$d\" stroke-width=\"%6$.1f\">",
                            COLUMN,
                            place(edge.left, left, height),
                            WIDTH / 2,
                            place(edge.right, right, height),
                            WIDTH - COLUMN,
                            1 + 1.5 * Math.log10((double) edge.count)))
                    .append(Html.element(
                            "title",
                            left.get(edge.left).label + " has " + edge.count + " of " + right.get(edge.right).label))
                    .append("</path>\n");
        }
        for (int k = 0; k < left.size(); k++) {
            svg.append(node(left.get(k), COLUMN - 8, place(k, left, height), "end"));
        }
        for (int k = 0; k < right.size(); k++) {
            svg.append(node(right.get(k), WIDTH - COLUMN + 8, place(k, right, height), "start"));
        }
        return svg + "</svg>" + (note.isEmpty() ? "" : Html.element("p", note));
    }

    private static int place(int position, List<Node> column, int height) {
        return height * (2 * position + 1) / (2 * column.size());
    }

    private static String node(Node node, int x, int y, String anchor) {
        String label = node.label.codePointCount(0, node.label.length()) > LONGEST_LABEL
                ? node.label.substring(0, node.label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : node.label;
        return "<g text-anchor=\"" + anchor + "\" transform=\"translate(" + x + " " + y + ")\">"
                + Html.element("title", node.label) + "<text class=\"label\">" + Html.escape(label)
                + "</text><text y=\"13\">" + Html.escape(node.detail) + "</text></g>\n";
    }
}
