package org.ellcert.verify.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.ellcert.verify.internal.read.Aliases;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/** Writes the part of the CPLEX LP format that all its readers agree on. */
public final class LpWriter {
    private static final int WRAP = 100;

    private final Model model;
    private final Sheet sheet;
    private final Misreadings misreadings;
    private final Writer out;
    private int column;

    private LpWriter(Model model, Writer out) {
        this.model = model;
        this.sheet = new Sheet(model, WritableNames::lpName, WritableNames::lpName, Sheet::isRange);
        this.misreadings = Misreadings.inLp(model, sheet);
        this.out = out;
    }

    /** Returns notes on what the format could not hold as it was, and on what other solvers will read differently. */
    public static List<String> write(Model model, Writer out) throws IOException {
        return new LpWriter(model, out).write();
    }

    /** Returns the names that writing the model would change. */
    public static Aliases aliases(Model model) {
        return new LpWriter(model, Writer.nullWriter()).sheet.aliases(model);
    }

    private List<String> write() throws IOException {
        sheet.writeChanges("\\", out);
        // The objective mentions every variable, which keeps their order and the unused ones.
        out.write(model.objective().isMaximized() ? "Maximize\n" : "Minimize\n");
        piece(sheet.freshRowName("obj") + ":");
        for (int j = 0; j < sheet.variables.size(); j++) {
            term(j == 0, sheet.costs[j], sheet.variables.get(j));
        }
        Rational constant = model.objective().constant();
        if (constant.signum() != 0) {
            piece((constant.signum() < 0 ? "- " : "+ ") + misreadings.number(constant.abs()));
        }
        endLine();
        out.write("Subject To\n");
        for (Row row : sheet.rows) {
            Checkpoint.poll();
            row(row);
        }
        out.write("Bounds\n");
        for (int j = 0; j < sheet.variables.size(); j++) {
            bounds(sheet.variables.get(j), model.variables().get(j).bounds());
        }
        String heading = "Generals\n";
        for (int j = 0; j < sheet.variables.size(); j++) {
            if (model.variables().get(j).integer()) {
                out.write(heading + " " + sheet.variables.get(j) + "\n");
                heading = "";
            }
        }
        out.write("End\n");
        return Stream.concat(sheet.notes().stream(), misreadings.warnings().stream())
                .toList();
    }

    private void row(Row row) throws IOException {
        piece(row.name() + ":");
        Terms terms = row.terms();
        if (terms.size() == 0) {
            piece(sheet.variables.isEmpty() ? "0" : "0 " + sheet.variables.get(0));
        }
        for (int k = 0; k < terms.size(); k++) {
            term(k == 0, terms.coefficient(k), sheet.variables.get(terms.variable(k)));
        }
        String sense = row.sides().isPoint() ? "= " : Sheet.isAtMost(row.sides()) ? "<= " : ">= ";
        piece(sense + misreadings.number(Sheet.rightSide(row.sides())));
        endLine();
    }

    private void term(boolean first, Rational coefficient, String variable) throws IOException {
        String sign = coefficient.signum() < 0 ? "- " : first ? "" : "+ ";
        String size = misreadings.number(coefficient.abs());
        piece(sign + (size.equals("1") ? "" : size + " ") + variable);
    }

    private void bounds(String name, Interval bounds) throws IOException {
        Rational lower = bounds.lower();
        Rational upper = bounds.upper();
        if (upper != null && bounds.isPoint()) {
            out.write(" " + name + " = " + misreadings.number(upper) + "\n");
        } else if (upper != null) {
            String from = lower == null ? "-inf" : misreadings.number(lower);
            out.write(" " + from + " <= " + name + " <= " + misreadings.number(upper) + "\n");
        } else if (lower == null) {
            out.write(" " + name + " free\n");
        } else if (lower.signum() != 0) {
            // QSopt_ex reads no >= in this section.
            out.write(" " + misreadings.number(lower) + " <= " + name + " <= +inf\n");
        }
    }

    private void piece(String text) throws IOException {
        if (column > 0 && column + text.length() > WRAP && (text.startsWith("+") || text.startsWith("-"))) {
            out.write("\n  ");
            column = 2;
        }
        out.append(' ').write(text);
        column += text.length() + 1;
    }

    private void endLine() throws IOException {
        out.write('\n');
        column = 0;
    }
}
