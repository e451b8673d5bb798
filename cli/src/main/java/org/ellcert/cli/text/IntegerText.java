package org.ellcert.cli.text;

import static org.ellcert.cli.text.ProofText.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;

/** What has been proved about a model with its integrality, for a person to read. */
public final class IntegerText {

    /** Ends the headline of a model with integers whose relaxation was found feasible. */
    public static final String HINT = "; --integer decides it with integrality";

    /** A proof of up to this many steps is shown step by step. */
    private static final int MOST_STEPS = 14;

    private IntegerText() {}

    /** Returns the verdict, with the caveat that a solution needs if conditions other than integrality were left out. */
    public static String verdict(IntegerVerification proof) {
        IntegerVerdict verdict = proof.certificate().verdict();
        return verdict
                + (verdict == IntegerVerdict.INFEASIBLE
                        ? ""
                        : ProofText.leftOut(Relaxations.beyondIntegers(proof.model())));
    }

    /** Returns the solution and any ray; or for a model without a solution, the proof or the rows that it rests on. */
    public static List<String> evidence(IntegerVerification proof) {
        Model model = proof.model();
        IntegerCertificate claim = proof.certificate();
        if (claim.verdict() == IntegerVerdict.INFEASIBLE) {
            return proof.steps() <= MOST_STEPS ? steps(proof) : premises(proof);
        }
        PointCertificate point = claim.point().orElseThrow();
        return claim.verdict() == IntegerVerdict.FEASIBLE
                ? ProofText.point(model, point)
                : OptimumText.pointAndRay(model, point, claim.ray());
    }

    private static List<String> premises(IntegerVerification proof) {
        Model model = proof.model();
        List<Inequality> rows = proof.premises().stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .sorted(Comparator.comparingInt(
                        side -> model.rowIndex(side.name()).orElseThrow()))
                .toList();
        return Layout.listed(
                "The proof uses integrality, variable bounds and "
                        + (rows.size() == 1 ? "this inequality:" : "these " + rows.size() + " inequalities:"),
                rows.stream()
                        .limit(Layout.MOST_ENTRIES)
                        .map(side -> List.of(
                                InequalityText.inequality(model, side),
                                "  (" + InequalityText.place(model, side) + ")"))
                        .toList(),
                rows.size());
    }

    private static List<String> steps(IntegerVerification proof) {
        Model model = proof.model();
        List<List<String>> table = new ArrayList<>();
        ((Proof) proof.certificate())
                .steps()
                .replay(
                        model,
                        step -> table.add(List.of(
                                "(" + table.size() + ")",
                                step.reason() instanceof Step.Given given
                                        ? InequalityText.inequality(model, given.inequality())
                                        : constraint(model, step.constraint()),
                                "  " + reason(model, step.reason()))));
        return Layout.listed("With integrality, these steps lead to a contradiction:", table, table.size());
    }

    private static String constraint(Model model, Constraint constraint) {
        return constraint.equals(Constraint.CONTRADICTION)
                ? "contradiction"
                : InequalityText.sum(model, constraint.terms())
                        + (constraint.sense() == Constraint.AT_MOST ? " <= " : " >= ")
                        + Abridged.number(constraint.side());
    }

    private static String reason(Model model, Step.Reason reason) {
        if (reason instanceof Step.Given given) {
            return InequalityText.place(model, given.inequality());
        }
        if (reason instanceof Step.Sum sum) {
            IntStream used = IntStream.concat(
                    Arrays.stream(sum.steps()), sum.bounds() == null ? IntStream.empty() : Arrays.stream(sum.bounds()));
            return "from " + used.distinct().mapToObj(step -> "(" + step + ")").collect(Collectors.joining(", "))
                    + (sum.rounded() ? ", by rounding" : "");
        }
        return reason instanceof Step.Join join
                ? "from (" + join.first() + ") and (" + join.second() + "), since (" + join.firstAssumption() + ") or ("
                        + join.secondAssumption() + ") holds"
                : "assumed";
    }

    /** Returns a sentence on what the verifier checked. */
    public static String checked(IntegerVerification proof) {
        long integers =
                proof.model().variables().stream().filter(Variable::integer).count();
        return ProofText.checkedClause(
                        proof.model(), ", of which " + integers + (integers == 1 ? " is" : " are") + " integer")
                + (proof.steps() == 0 ? "." : "; the proof has " + count(proof.steps(), "step") + ".");
    }
}
