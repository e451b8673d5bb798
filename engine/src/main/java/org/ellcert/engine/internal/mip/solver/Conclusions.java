package org.ellcert.engine.internal.mip.solver;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Lemma;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.Transcript;
import org.ellcert.engine.internal.mip.tree.Incumbent;
import org.ellcert.engine.internal.mip.tree.Question;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;

/** Turns what a search has found into claims about the model, and puts each to the verifier. */
final class Conclusions {
    /** A bound in doubles is claimed with this many digits. */
    private static final int DIGITS = 13;

    /** A bound in doubles is weakened by this share before it is claimed, to cover its own rounding error. */
    private static final double CLAIM_MARGIN = 1e-14;

    private final Model model;
    private final Ledger ledger;

    Conclusions(Model model, Ledger ledger) {
        this.model = model;
        this.ledger = ledger;
    }

    IntegerVerification check(Proof proof) {
        return ledger.verifying(() -> Verifier.verifyInteger(model, proof));
    }

    IntegerVerification infeasible(Nogood contradiction) {
        return check(Proof.infeasible(new Transcript(contradiction, Constraint.CONTRADICTION)));
    }

    /** With no terms in the objective, any solution is optimal by the empty sum. */
    IntegerVerification constant(PointCertificate point) {
        Constraint goal = onObjective(model.objective().terms(), Rational.ZERO);
        Optional<Rational> value = Optional.of(model.objective().constant());
        return check(Proof.range(
                List.of(point),
                value,
                value,
                new Transcript(
                        new Fact(goal, Derivation.Sum.exact(Fact.NONE, new Rational[0], Fact.NONE, false)), goal)));
    }

    /**
     * Claims that the optimum lies between the bound of a nogood without literals and the cost of the best solution. If
     * the objective has a step, the bound is rounded up to a multiple of it.
     */
    IntegerVerification bound(Question question, Nogood nogood, Optional<Incumbent> best) {
        Rational least =
                best.map(solution -> leastCost(nogood.bound, solution)).orElseGet(() -> weakened(nogood.bound));
        Terms terms = model.objective().terms();
        Constraint goal = onObjective(terms, least);
        Lemma conclusion = nogood;
        if (question.step.isPresent()) {
            Rational step = question.step.get();
            Rational steps = Fractions.whole(least.divide(step), 1);
            least = steps.multiply(step);
            boolean unit = step.equals(Rational.ONE);
            conclusion = new Fact(
                    onObjective(unit ? terms : Fractions.times(terms, Rational.ONE.divide(step)), steps),
                    multiple(conclusion, Rational.ONE.divide(step), true));
            conclusion = unit ? conclusion : new Fact(onObjective(terms, least), multiple(conclusion, step, false));
        }
        Optional<Rational> proved = Optional.of(value(least));
        Optional<Rational> attained = best.map(solution -> value(solution.cost()));
        boolean maximized = model.objective().isMaximized();
        return check(Proof.range(
                best.map(Incumbent::point).stream().toList(),
                maximized ? attained : proved,
                maximized ? proved : attained,
                new Transcript(conclusion, goal)));
    }

    /** Returns the exact lower bound that a nogood's bound stands for, which is at most the best solution's cost. */
    private static Rational leastCost(double bound, Incumbent best) {
        if (bound == best.cutoff()) {
            return best.goal();
        }
        Rational least =
                bound > best.cutoff() ? Collections.max(List.of(weakened(bound), best.goal())) : weakened(bound);
        return Collections.min(List.of(least, best.cost()));
    }

    private static Rational weakened(double bound) {
        return Fractions.toDigits(
                Rational.from(bound - CLAIM_MARGIN * Math.abs(bound), NumberReading.DOUBLE), -1, DIGITS);
    }

    private Derivation multiple(Lemma premise, Rational factor, boolean rounded) {
        return Derivation.Sum.of(
                premise, model.objective().isMaximized() ? factor : factor.negate(), Fact.NONE, rounded);
    }

    /** Returns the constraint that the terms, taken as a cost to minimise, are at least {@code cost}. */
    private Constraint onObjective(Terms terms, Rational cost) {
        return model.objective().isMaximized()
                ? new Constraint(terms, Constraint.AT_MOST, cost.negate())
                : new Constraint(terms, Constraint.AT_LEAST, cost);
    }

    /** Returns the objective's value at a cost. */
    Rational value(Rational cost) {
        return model.objective().constant().add(model.objective().isMaximized() ? cost.negate() : cost);
    }
}
