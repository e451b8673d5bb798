package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.AnswerAudit.Cause;
import org.ellcert.engine.AnswerFile;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.FileAudit;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.properties.Fault.Kind;
import org.ellcert.properties.Fault.Symptom;
import org.ellcert.verify.Finding;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Relaxations;

/** Runs a solver on one model, has the audit judge its answer, and names the fault. */
record Trials(OptimizerContract.Optimizer solver, Rational tolerance) {

    private static final Optional<Finding> WRONG = Optional.of(Finding.WRONG);

    /** Ends the work quietly if the thread is interrupted. Any other cancellation goes on to the caller. */
    static void untilInterrupted(Runnable work) {
        try {
            work.run();
        } catch (CancellationException stopped) {
            if (!Thread.currentThread().isInterrupted()) {
                throw stopped;
            }
        }
    }

    Judgement run(Model model) {
        Checkpoint.poll();
        AnswerFile answer;
        try {
            answer = requireNonNull(solver.solve(new DoubleSystem(model)), "its answer is null");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | StackOverflowError | AssertionError e) {
            Checkpoint.poll();
            return failure(model, e);
        }
        boolean integers = Relaxations.hasIntegers(model);
        Rational gap =
                integers && AuditDefaults.INTEGER_GAP.compareTo(tolerance) > 0 ? AuditDefaults.INTEGER_GAP : tolerance;
        FileAudit audit = Ellcert.auditFile(model, answer, tolerance, gap, Options.defaults());
        Checkpoint.poll();
        return audit.finding() == Finding.WRONG
                ? wrong(model, answer.answer(), audit)
                : notWrong(answer.answer(), audit);
    }

    private static Judgement failure(Model model, Throwable thrown) {
        Kind kind = thrown instanceof TimeoutException
                ? Kind.HANG
                : thrown instanceof InputException ? Kind.UNREADABLE : Kind.CRASH;
        boolean explained = (kind != Kind.CRASH || thrown instanceof ExecutionException) && thrown.getMessage() != null;
        String site = kind == Kind.CRASH
                ? thrown.getClass().getName()
                        + Stream.of(thrown.getStackTrace()).findFirst()
                : "";
        return faulty(
                model,
                new Symptom(kind, false, site),
                explained ? "" + thrown.getMessage() : "the solver threw " + thrown,
                Clues.NONE);
    }

    private static Judgement faulty(Model model, Symptom symptom, String reason, Clues clues) {
        return new Judgement(Finding.WRONG, reason, Optional.of(new Fault(model, symptom, reason, clues, 1)));
    }

    private static Judgement notWrong(Answer answer, FileAudit audit) {
        String reason;
        if (audit.whyUndecided().isPresent()) {
            reason = audit.whyUndecided().get();
        } else if (audit.optimality().isPresent()) {
            reason = audit.reasons().get(0);
        } else if (answer instanceof Answer.NoClaim none) {
            reason = "the solver makes no claim: " + none.status();
        } else if (audit.finding() == Finding.UNDECIDED) {
            reason = "the audit could not settle the solver's claim";
        } else {
            reason = "the model is " + (isInfeasible(audit) ? "infeasible" : "feasible") + ", as claimed";
        }
        boolean open = audit.optimality().equals(Optional.of(Finding.UNDECIDED));
        return new Judgement(open ? Finding.UNDECIDED : audit.finding(), reason, Optional.empty());
    }

    private static boolean isInfeasible(FileAudit audit) {
        return audit.feasibility().outcome() instanceof Outcome.Infeasible
                || audit.integerProof()
                        .filter(proof -> proof.certificate().point().isEmpty())
                        .isPresent();
    }

    /** Names the most basic of what is wrong: the verdict before the point, and the point before the objective. */
    private static Judgement wrong(Model model, Answer answer, FileAudit audit) {
        AnswerAudit feasibility = audit.feasibility();
        Clues clues = Clues.of(answer, audit);
        boolean excused = feasibility.causes().contains(Cause.TOLERANCE)
                || feasibility.causes().contains(Cause.DOUBLES);
        if (isInfeasible(audit)
                && (feasibility.status() == Finding.WRONG || audit.optimality().equals(WRONG))) {
            String reason = audit.optimality().equals(WRONG)
                    ? audit.reasons().get(0)
                    : "the answer says feasible, but there is no solution";
            return faulty(model, new Symptom(Kind.FALSE_FEASIBLE, excused, ""), reason, clues);
        }
        if (feasibility.status() == Finding.WRONG) {
            String reason = "the answer says infeasible, but there is a solution";
            return faulty(model, new Symptom(Kind.FALSE_INFEASIBLE, excused, ""), reason, clues);
        }
        if (feasibility.numbers().equals(WRONG)) {
            Kind kind = answer instanceof Answer.Point ? Kind.BAD_POINT : Kind.BAD_RAY;
            return faulty(
                    model,
                    new Symptom(kind, false, ""),
                    miss(kind, feasibility.violations().get(0)),
                    clues);
        }
        Kind kind = aboutObjective(audit);
        // A point and duals within the tolerance are the optimum of a model that near. So is a point that beats the
        // optimum.
        boolean nearby = (kind == Kind.FALSE_OPTIMUM || kind == Kind.MISSED_UNBOUNDED)
                && (audit.hasDualsWithinTolerance()
                        || (kind == Kind.FALSE_OPTIMUM
                                && answer instanceof Answer.Point
                                && audit.betterPoint().isEmpty()));
        return faulty(model, new Symptom(kind, nearby, ""), audit.reasons().get(0), clues);
    }

    private static Kind aboutObjective(FileAudit audit) {
        if (!audit.optimality().equals(WRONG)) {
            return audit.statedValue().equals(WRONG) || audit.activities().equals(WRONG)
                    ? Kind.BAD_VALUE
                    : audit.duals().or(audit::reducedCosts).equals(WRONG) ? Kind.BAD_DUALS : Kind.BAD_RAY;
        }
        if (!audit.claimsOptimum()) {
            return Kind.FALSE_UNBOUNDED;
        }
        return audit.optimization().orElseThrow().verdict() == ObjectiveVerdict.UNBOUNDED
                ? Kind.MISSED_UNBOUNDED
                : Kind.FALSE_OPTIMUM;
    }

    private static String miss(Kind kind, AnswerAudit.Violation worst) {
        String what = switch (worst.kind()) {
            case BELOW_ROW -> "row " + worst.name() + " is below its lower side";
            case ABOVE_ROW -> "row " + worst.name() + " is above its upper side";
            case BELOW_BOUND -> worst.name() + " is below its lower bound";
            case ABOVE_BOUND -> worst.name() + " is above its upper bound";
            case FRACTIONAL -> worst.name() + " differs from the nearest integer";
            case NO_CONTRADICTION -> "its sum misses a contradiction";
            default -> "it misses a condition on " + worst.name();
        };
        return "the answer's " + (kind == Kind.BAD_POINT ? "point is infeasible" : "ray does not prove infeasibility")
                + ": " + what
                + " by "
                + Abridged.number(Edits.rounded(worst.absolute(), 6));
    }
}
