package org.ellcert.cli.audit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ellcert.cli.report.Drawing;
import org.ellcert.cli.report.Drawing.Role;
import org.ellcert.cli.report.Page;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.trace.History;
import org.ellcert.verify.shared.trace.History.Outline;

/** A model with two variables: its polygon, and the run's ellipses closing in on it. */
record PlanePicture(Model model, History history, TraceAudit audit) {
    /** More sides than this would only blacken the picture. The polygon still uses all. */
    private static final int MOST_SIDES = 60;

    /** The close-up holds this many of the last ellipses. */
    private static final int CLOSE_UP = 3;

    /** The half-plane a·y ≤ limit. */
    private record HalfPlane(String name, double[] normal, double limit) {
        double excess(double[] point) {
            return normal[0] * point[0] + normal[1] * point[1] - limit;
        }
    }

    void addTo(Page page) {
        List<Outline> outlines = history.outlines();
        if (outlines.isEmpty()) {
            if (audit.steps() > 0) {
                page.paragraph(
                        "No ellipse is drawn: this run's ellipsoids are not in the plane of the model's variables.");
            }
            return;
        }
        page.heading("The ellipses");
        page.paragraph(
                "Grey areas violate an inequality, and the green area is feasible. Later ellipses are darker; the dotted line joins their centres.");
        if (outlines.size() > CLOSE_UP) {
            page.drawing("From step " + outlines.get(0).step(), drawing(outlines));
        }
        List<Outline> last = outlines.subList(Math.max(0, outlines.size() - CLOSE_UP), outlines.size());
        page.drawing("From step " + last.get(0).step(), drawing(last));
    }

    private Drawing drawing(List<Outline> framed) {
        double[] low = new double[2];
        double[] high = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            int coordinate = axis;
            DoubleSummaryStatistics range = framed.stream()
                    .flatMap(outline -> outline.boundary().stream())
                    .mapToDouble(point -> point[coordinate])
                    .summaryStatistics();
            double margin = Math.max((range.getMax() - range.getMin()) / 12, Math.ulp(range.getMax()));
            low[axis] = range.getMin() - margin;
            high[axis] = range.getMax() + margin;
        }
        Drawing drawing = new Drawing(
                low, high, model.variables().stream().map(Variable::name).toList());
        List<double[]> window = List.of(low, new double[] {high[0], low[1]}, high, new double[] {low[0], high[1]});
        List<double[]> region = window;
        List<HalfPlane> sides = sides();
        for (HalfPlane side : sides) {
            region = clipped(region, side, 1);
            if (sides.size() <= MOST_SIDES) {
                drawing.add(Role.FORBIDDEN, clipped(window, side, -1), 1, side.name);
            }
        }
        drawing.add(Role.REGION, region, 1, "the solutions");
        List<Outline> outlines = history.outlines();
        for (int k = 0; k < outlines.size(); k++) {
            Outline outline = outlines.get(k);
            boolean suspect = history.doubts().stream().anyMatch(doubt -> doubt.step() == outline.step());
            double opacity = 0.25 + 0.75 * (k + 1) / outlines.size();
            drawing.add(suspect ? Role.SUSPECT : Role.OUTLINE, outline.boundary(), opacity, "step " + outline.step());
        }
        drawing.add(Role.PATH, outlines.stream().map(Outline::centre).toList(), 1, "the centres");
        return drawing;
    }

    private List<HalfPlane> sides() {
        List<HalfPlane> sides = new ArrayList<>();
        for (Side side : Side.values()) {
            model.variables().forEach(variable -> addSide(sides, Inequality.ofVariable(variable.name(), side)));
            model.rows().forEach(row -> addSide(sides, Inequality.ofRow(row.name(), side)));
        }
        return sides;
    }

    private void addSide(List<HalfPlane> sides, Inequality inequality) {
        Row row = model.rowOf(inequality).orElseThrow();
        Rational limit = row.sides().side(inequality.side());
        if (limit != null) {
            int sign = inequality.side() == Side.UPPER ? 1 : -1;
            double[] normal = new double[2];
            for (int k = 0; k < row.terms().size(); k++) {
                normal[row.terms().variable(k)] =
                        sign * row.terms().coefficient(k).doubleValue();
            }
            sides.add(new HalfPlane(inequality.toString(), normal, sign * limit.doubleValue()));
        }
    }

    /** Returns the part of a convex polygon inside a half-plane, or outside it for the sign −1. */
    private static List<double[]> clipped(List<double[]> polygon, HalfPlane side, int sign) {
        List<double[]> part = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            double[] from = polygon.get(k);
            double[] to = polygon.get((k + 1) % polygon.size());
            double here = sign * side.excess(from);
            double there = sign * side.excess(to);
            if (here <= 0) {
                part.add(from);
            }
            if (here * there < 0) {
                double share = here / (here - there);
                part.add(new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])});
            }
        }
        return part;
    }
}
