package org.ellcert.verify.internal.kernel.rules;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.Optional;
import org.ellcert.verify.Condition;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.proof.Constraint;
import org.jspecify.annotations.Nullable;

/** A step that does not follow, and the wording of why. Nothing here can make a proof pass. */
public final class StepFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Condition condition;

    private StepFault(Condition condition, String reason) {
        super(reason, null, false, false);
        this.condition = condition;
    }

    /** For a source of steps that meets a name that is not in the model. */
    public static StepFault unknownVariable(String name) {
        return new StepFault(Condition.KNOWN_NAME, "the model has no variable named " + name);
    }

    /** Returns the rejection, located at a step. A negative number means that no step is named. */
    Rejected at(int step, String label) {
        return new Rejected(condition, (step < 0 ? "" : name(step, label) + ": ") + getMessage(), Optional.empty());
    }

    private static String name(int step, String label) {
        return "step " + step + (label.isEmpty() ? "" : " (" + label + ")");
    }

    private static String name(Known known) {
        return name(known.step(), known.label());
    }

    private static String symbol(int sense) {
        return sense == Constraint.EQUAL ? "=" : sense == Constraint.AT_LEAST ? ">=" : "<=";
    }

    private static String right(Known known) {
        return symbol(known.sense()) + " " + number(known.side());
    }

    static StepFault unknownStep(int step, boolean earlier) {
        return new StepFault(
                Condition.KNOWN_STEP,
                "it uses step " + step
                        + (earlier
                                ? " after the last use that the proof states for it"
                                : ", which is not an earlier step"));
    }

    public static StepFault notGiven(Inequality inequality) {
        return new StepFault(Condition.KNOWN_NAME, "the model does not have " + inequality + " as it is stated");
    }

    static StepFault mixedSenses(Known premise) {
        return new StepFault(
                Condition.STEP_FOLLOWS,
                "the weight of " + name(premise) + " has the wrong sign: the sum would mix <= and >=");
    }

    static StepFault otherSense(int sense, Known stated) {
        return new StepFault(
                Condition.STEP_FOLLOWS,
                "the sum has the sense " + symbol(sense) + ", but " + symbol(stated.sense()) + " is stated");
    }

    static StepFault noBound(Known listed) {
        return new StepFault(
                Condition.STEP_FOLLOWS, name(listed) + " is listed as a bound, but is not about one variable");
    }

    static StepFault otherTerms(Model model, int variable, Rational lack, int needed) {
        return new StepFault(
                Condition.STEP_FOLLOWS,
                "the sum misses the stated coefficient of "
                        + model.variables().get(variable).name() + " by " + number(lack.abs())
                        + (needed == Constraint.EQUAL
                                ? ""
                                : ", and there is no " + (needed == Constraint.AT_LEAST ? "lower" : "upper")
                                        + " bound to cancel the difference"));
    }

    static StepFault weakSide(Rational proved, Known stated) {
        return new StepFault(
                Condition.STEP_FOLLOWS,
                "the sum gives " + symbol(stated.sense()) + " " + number(proved) + ", which falls short of the stated "
                        + right(stated) + " by "
                        + number(Unreduced.difference(proved, stated.side()).abs()));
    }

    static StepFault notWhole(String action, Model model, int variable) {
        Variable culprit = model.variables().get(variable);
        return new StepFault(
                Condition.WHOLE_SUM,
                action + " a sum that need not be an integer, since "
                        + (culprit.integer()
                                ? "the coefficient of " + culprit.name() + " is fractional"
                                : culprit.name() + " is not an integer variable"));
    }

    static StepFault gap(Known one, Known other) {
        return new StepFault(
                Condition.BRANCHES_COVER,
                "the branches of " + name(one) + " and " + name(other) + ", with " + right(one) + " and " + right(other)
                        + ", are not <= k and >= k + 1 for one sum and a whole k");
    }

    static StepFault weakBranch(Known branch) {
        return new StepFault(
                Condition.STEP_FOLLOWS,
                "the branch that ends in " + name(branch) + " does not give the stated constraint");
    }

    static StepFault cutoff(@Nullable Known allowed) {
        return new StepFault(
                Condition.CUTOFF_ATTAINED,
                allowed == null
                        ? "it is a cutoff, but the proof gives no solution"
                        : "it is a cutoff, but the best solution allows only: objective " + right(allowed));
    }

    static StepFault incomplete() {
        return new StepFault(
                Condition.STEP_FOLLOWS,
                "it is incomplete, and no weighted sum of the model and the steps that it lists was found to give it");
    }

    static StepFault noConclusion(Optional<Rational> limit) {
        return new StepFault(
                Condition.CLAIM_DERIVED,
                "the proof ends without "
                        + limit.map(value -> "the bound " + number(value) + " on the objective")
                                .orElse("a contradiction"));
    }

    static StepFault openAssumption(int step, String label) {
        return new StepFault(
                Condition.CLAIM_DERIVED,
                "it gives the claim, but still rests on the assumption of " + name(step, label));
    }

    static StepFault beaten(Rational best) {
        return new StepFault(
                Condition.CUTOFF_ATTAINED,
                "the claim rests on a cutoff, and is refuted by the proof's own solution, whose objective value is "
                        + number(best));
    }
}
