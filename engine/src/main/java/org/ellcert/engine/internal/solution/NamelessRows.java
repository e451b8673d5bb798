package org.ellcert.engine.internal.solution;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;

/**
 * Matches the rows of GLPK's raw format with the model's. The file may have more of them: HiGHS, CBC and MathProg count
 * the objective, and MathProg other free rows too. The activities tell which those are.
 */
final class NamelessRows {
    /** A row of the file; the dual value is empty if it has none. */
    record Line(String activity, String dual) {}

    /** How closely an activity in the file must match the model's for the two to be the same row. Six digits do. */
    private static final double SAME_ACTIVITY = 2e-5;

    private final List<Line> lines;
    private final Notes notes;
    private final List<Row> rows;
    private final double[] point;
    private final Set<String> implied;

    private NamelessRows(List<Line> lines, Notes notes) {
        this.lines = lines;
        this.notes = notes;
        rows = notes.model.rows();
        implied = notes.implied().keySet();
        point = notes.model.variables().stream()
                .mapToDouble(variable -> notes.point
                        .values()
                        .getOrDefault(variable.name(), Rational.ZERO)
                        .estimate())
                .toArray();
    }

    /** Gives the activities and dual values to the notes, whose point must have been read. */
    static void match(List<Line> lines, Notes notes) {
        NamelessRows matching = new NamelessRows(lines, notes);
        if (lines.size() == matching.rows.size()) {
            matching.take(List.of(lines));
        } else if (!matching.takeWithObjective()) {
            matching.giveUp();
        }
    }

    private void take(List<List<Line>> readings) {
        readings.get(0).forEach(line -> notes.listing.activity("", line.activity));
        for (List<Line> reading : readings) {
            if (!reading.isEmpty() && reading.stream().noneMatch(line -> line.dual.isEmpty())) {
                notes.listing.duals(reading.stream()
                        .map(line -> new Listing.Cell("", line.dual))
                        .toList());
            }
        }
    }

    /** Looks for one line without which the rest fit. Among equal activities, the first and the last such are kept. */
    private boolean takeWithObjective() {
        int count = rows.size();
        if (lines.size() != count + 1) {
            return false;
        }
        int last = 0;
        while (last < count && fits(rows.get(last), lines.get(last))) {
            last++;
        }
        int first = count;
        while (first > 0 && fits(rows.get(first - 1), lines.get(first))) {
            first--;
        }
        int[] places = IntStream.rangeClosed(first, last)
                .filter(k -> lines.get(k).dual.isEmpty() || Listing.isZero(lines.get(k).dual))
                .toArray();
        if (first > last) {
            return false;
        }
        int[] tried = places.length == 0
                ? new int[] {last}
                : IntStream.of(places[0], places[places.length - 1]).distinct().toArray();
        notes.listing.objectiveRow(lines.get(tried[0]).activity, lines.get(tried[0]).dual);
        take(IntStream.of(tried).mapToObj(this::without).toList());
        return true;
    }

    private List<Line> without(int place) {
        List<Line> rest = new ArrayList<>(lines);
        rest.remove(place);
        return rest;
    }

    private void giveUp() {
        notes.unchecked("the numbers for rows, which cannot be matched with the model's");
        Iterator<Line> rest = lines.iterator();
        for (Row row : rows) {
            boolean found = false;
            while (!found && rest.hasNext()) {
                found = fits(row, rest.next());
            }
            if (!found) {
                notes.doubt("its rows differ from the model's, so the solver may have read another file, such as a "
                        + "MathProg model, and its columns, which are matched by position, may be in another order; "
                        + "glpsol -o writes names");
                notes.obstacle("its row activities are not those of its values in this model");
                return;
            }
        }
    }

    private boolean fits(Row row, Line line) {
        Terms terms = row.terms();
        double sum = 0;
        double size = 1;
        for (int k = 0; k < terms.size(); k++) {
            if (implied.contains(notes.model.variables().get(terms.variable(k)).name())) {
                return true;
            }
            double term = terms.coefficient(k).estimate() * point[terms.variable(k)];
            sum += term;
            size += Math.abs(term);
        }
        double stated = Listing.parse(line.activity).map(Rational::estimate).orElse(Double.NaN);
        return Math.abs(stated - sum) <= SAME_ACTIVITY * size;
    }
}
