package org.ellcert.verify.internal.write;

import static org.ellcert.verify.shared.Printable.quote;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;

/** Writes a matrix with a header, row names and senses. Its variables are free, so bounds become rows. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Returns notes on what the format could not hold as it was. */
    public static List<String> write(Model model, Writer out) throws IOException {
        Sheet sheet = new Sheet(model, WritableNames::csvName, WritableNames::csvName, Sheet::isRange);
        List<String> bounds = addBounds(model, sheet);
        List<String> notes = sheet.notes();
        Sheet.summary(bounds, "variable gets such a row", "variables get such rows")
                .ifPresent(notes::add);
        if (sheet.rows.isEmpty() || sheet.variables.isEmpty()) {
            throw new IllegalArgumentException("a CSV matrix needs at least one variable and one inequality");
        }
        if (Relaxations.hasIntegers(model)) {
            notes.add("CSV cannot mark variables as integer");
        }
        if (model.objective().terms().size() > 0 || model.objective().constant().signum() != 0) {
            notes.add("CSV cannot hold an objective");
        }
        out.write("row");
        for (String variable : sheet.variables) {
            out.write("," + cell(variable));
        }
        out.write(",sense,rhs\n");
        String[] cells = new String[sheet.variables.size()];
        for (Row row : sheet.rows) {
            Checkpoint.poll();
            Arrays.fill(cells, "0");
            for (int k = 0; k < row.terms().size(); k++) {
                cells[row.terms().variable(k)] =
                        Notation.PLAIN.spell(row.terms().coefficient(k));
            }
            // A spreadsheet would take a cell with = for a formula.
            String sense = row.sides().isPoint() ? "eq" : Sheet.isAtMost(row.sides()) ? "<=" : ">=";
            out.write(cell(row.name()) + "," + String.join(",", cells) + "," + sense + ","
                    + Notation.PLAIN.spell(Sheet.rightSide(row.sides())) + "\n");
        }
        return notes;
    }

    /** Returns a line for each row that it adds. */
    private static List<String> addBounds(Model model, Sheet sheet) {
        List<String> changes = new ArrayList<>();
        for (int j = 0; j < sheet.variables.size(); j++) {
            Interval bounds = model.variables().get(j).bounds();
            if (!bounds.equals(Interval.FREE)) {
                String name = sheet.freshRowName(sheet.variables.get(j) + "_bound");
                changes.add("the bounds of " + quote(sheet.variables.get(j)) + " are written as row " + quote(name));
                sheet.add(new Row(name, Terms.unit(j), bounds));
            }
        }
        return changes;
    }

    private static String cell(String name) {
        return name.matches("\\w+") ? name : "\"" + name.replace("\"", "\"\"") + "\"";
    }
}
