package org.ellcert.verify.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.internal.read.Aliases;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;

/** Writes free MPS, laid out so that it is fixed MPS too as long as names and numbers fit their columns. */
public final class MpsWriter {
    private static final int NAME_WIDTH = 8;
    private static final int NUMBER_WIDTH = 12;

    /** The ratio between the sides of a range from which the smaller would lose three digits. */
    private static final double LOPSIDED = 1e3;

    private final Model model;
    private final Sheet sheet;
    private final Misreadings misreadings;
    private final Writer out;
    private final String objective;
    private final String rightSideSet;
    private final String rangeSet;
    private final String boundSet;
    private final StringBuilder line = new StringBuilder();

    private MpsWriter(Model model, Writer out) {
        this.model = model;
        this.sheet = new Sheet(model, WritableNames::mpsRowName, WritableNames::mpsColumnName, Sides::areCrossed);
        this.misreadings = Misreadings.inMps(model, sheet);
        this.out = out;
        this.objective = sheet.freshRowName("OBJ");
        this.rightSideSet = setName("RHS");
        this.rangeSet = setName("RNG");
        this.boundSet = setName("BND");
    }

    /** HiGHS takes a set that is named like a row or a column for that row or column. */
    private String setName(String wish) {
        Set<String> taken = Stream.concat(
                        sheet.variables.stream(), sheet.rows.stream().map(Row::name))
                .filter(name -> name.startsWith(wish))
                .collect(Collectors.toSet());
        String name = wish;
        for (int suffix = 2; taken.contains(name); suffix++) {
            name = wish + suffix;
        }
        return name;
    }

    /** Returns notes on what the format could not hold as it was, and on what other solvers will read differently. */
    public static List<String> write(Model model, Writer out) throws IOException {
        return new MpsWriter(model, out).write();
    }

    /** Returns the names that writing the model would change. */
    public static Aliases aliases(Model model) {
        return new MpsWriter(model, Writer.nullWriter()).sheet.aliases(model);
    }

    private List<String> write() throws IOException {
        sheet.writeChanges("*", out);
        // FREE keeps Clp from cutting a long name or number at the fixed columns.
        out.write("NAME          MODEL     FREE\n" + (model.objective().isMaximized() ? "OBJSENSE\n    MAX\n" : ""));
        out.write("ROWS\n N  " + objective + "\n");
        for (Row row : sheet.rows) {
            String type = row.sides().isPoint() ? "E" : statesUpper(row.sides()) ? "L" : "G";
            out.write(" " + type + "  " + row.name() + "\n");
        }
        columns();
        sides();
        bounds();
        out.write("ENDATA\n");
        return Stream.concat(sheet.notes().stream(), misreadings.warnings().stream())
                .toList();
    }

    /**
     * Returns whether a row's right-hand side is its upper side. A solver finds the other side of a range by adding
     * doubles, which would wipe out an upper side that is far smaller than the lower one.
     */
    private static boolean statesUpper(Interval sides) {
        Rational lower = sides.lower();
        Rational upper = sides.upper();
        return upper != null
                && (lower == null || -lower.doubleValue() > LOPSIDED * Math.max(1, Math.abs(upper.doubleValue())));
    }

    private void columns() throws IOException {
        int[] ends = new int[sheet.variables.size() + 1];
        for (Row row : sheet.rows) {
            for (int k = 0; k < row.terms().size(); k++) {
                ends[row.terms().variable(k) + 1]++;
            }
        }
        for (int j = 1; j < ends.length; j++) {
            ends[j] += ends[j - 1];
        }
        String[] rowNames = new String[ends[ends.length - 1]];
        Rational[] coefficients = new Rational[rowNames.length];
        for (Row row : sheet.rows) {
            Terms terms = row.terms();
            for (int k = 0; k < terms.size(); k++) {
                rowNames[ends[terms.variable(k)]] = row.name();
                coefficients[ends[terms.variable(k)]++] = terms.coefficient(k);
            }
        }
        out.write("COLUMNS\n");
        boolean integer = false;
        int entry = 0;
        for (int j = 0; j < sheet.variables.size(); j++) {
            Checkpoint.poll();
            integer = mark(integer, model.variables().get(j).integer());
            if (entry == ends[j] || sheet.costs[j].signum() != 0) {
                record("", sheet.variables.get(j), objective, misreadings.number(sheet.costs[j]));
            }
            for (; entry < ends[j]; entry++) {
                record("", sheet.variables.get(j), rowNames[entry], misreadings.number(coefficients[entry]));
            }
        }
        mark(integer, false);
    }

    private boolean mark(boolean before, boolean integer) throws IOException {
        if (before != integer) {
            out.write("    MARKER    'MARKER'                 " + (integer ? "'INTORG'" : "'INTEND'") + "\n");
        }
        return integer;
    }

    private void sides() throws IOException {
        out.write("RHS\n");
        if (model.objective().constant().signum() != 0) {
            record(
                    "",
                    rightSideSet,
                    objective,
                    misreadings.number(model.objective().constant().negate()));
        }
        for (Row row : sheet.rows) {
            Rational side =
                    Sheet.rightSide(statesUpper(row.sides()) ? row.sides().with(Side.LOWER, null) : row.sides());
            if (side.signum() != 0) {
                record("", rightSideSet, row.name(), misreadings.number(side));
            }
        }
        String heading = "RANGES\n";
        for (Row row : sheet.rows) {
            Rational upper = row.sides().upper();
            if (upper != null && Sheet.isRange(row.sides())) {
                out.write(heading);
                heading = "";
                record("", rangeSet, row.name(), misreadings.number(upper.subtract(Sheet.rightSide(row.sides()))));
            }
        }
    }

    /** Leaves nothing to the conventions on which readers disagree. */
    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        for (int j = 0; j < sheet.variables.size(); j++) {
            Variable variable = model.variables().get(j);
            String name = sheet.variables.get(j);
            Rational lower = variable.bounds().lower();
            Rational upper = variable.bounds().upper();
            if (lower != null && variable.bounds().isPoint()) {
                record("FX", boundSet, name, misreadings.number(lower));
                continue;
            }
            if (lower == null) {
                record(upper == null ? "FR" : "MI", boundSet, name, "");
            } else if (lower.signum() != 0 || Sides.areCrossed(variable.bounds())) {
                record("LO", boundSet, name, misreadings.number(lower));
            }
            if (upper != null) {
                record("UP", boundSet, name, misreadings.number(upper));
            } else if (lower != null && variable.integer()) {
                record("PL", boundSet, name, "");
            }
        }
    }

    private void record(String type, String first, String second, String number) throws IOException {
        line.setLength(0);
        line.append(' ').append(type.isEmpty() ? "  " : type).append(' ').append(first);
        pad(NAME_WIDTH - first.length() + 2).append(second);
        if (!number.isEmpty()) {
            pad(NAME_WIDTH - second.length() + 2 + Math.max(0, NUMBER_WIDTH - number.length()))
                    .append(number);
        }
        out.append(line.append('\n'));
    }

    private StringBuilder pad(int blanks) {
        for (int k = 0; k < Math.max(2, blanks); k++) {
            line.append(' ');
        }
        return line;
    }
}
