package org.ellcert.engine.internal.question.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Finds the conflicts between one row and the bounds of its variables. Each is irreducible, and takes no LP to find. */
public final class SingleRows {
    private SingleRows() {}

    /** Returns the weights of each conflict that shows in doubles and holds exactly. */
    public static List<Map<SlabSide, Rational>> conflicts(Program program) {
        int n = program.variableCount();
        double[] lower = new double[n];
        double[] upper = new double[n];
        Arrays.setAll(lower, j -> Program.lowerImage(program.intervals()[j]));
        Arrays.setAll(upper, j -> Program.upperImage(program.intervals()[j]));
        List<Map<SlabSide, Rational>> found = new ArrayList<>();
        for (int i = 0; i < program.rowCount(); i++) {
            Checkpoint.poll();
            double least = 0;
            double most = 0;
            for (int e = 0; e < program.columns()[i].length; e++) {
                int j = program.columns()[i][e];
                double coefficient = Program.image(program.entries()[i][e]);
                least += coefficient * (coefficient > 0 ? lower[j] : upper[j]);
                most += coefficient * (coefficient > 0 ? upper[j] : lower[j]);
            }
            Interval sides = program.intervals()[n + i];
            if (least > Program.upperImage(sides) || most < Program.lowerImage(sides)) {
                proof(program, i, least > Program.upperImage(sides) ? 1 : -1).ifPresent(found::add);
            }
        }
        return found;
    }

    private static Optional<Map<SlabSide, Rational>> proof(Program program, int i, int sign) {
        Map<SlabSide, Rational> weights = new LinkedHashMap<>();
        weights.put(SlabSide.under(program.variableCount() + i, sign), Rational.ONE);
        for (int e = 0; e < program.columns()[i].length; e++) {
            Rational entry = program.entries()[i][e];
            weights.put(SlabSide.under(program.columns()[i][e], -sign * entry.signum()), entry.abs());
        }
        return Optional.of(weights)
                .filter(any -> SlabSide.rightSide(program, weights).signum() < 0);
    }
}
