package org.ellcert.verify.internal.trace;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.trace.History;
import org.jspecify.annotations.Nullable;

/** One audit: reads the trace, has each step checked until one is bad, and then judges the verdict. */
public final class Auditor {
    private static final String FORMAT = "ellcert-trace/1";

    private final Model model;
    private final double tolerance;
    private final LongConsumer progress;
    private final History history = new History();
    private final Tally tally = new Tally();
    private final List<String> notes = new ArrayList<>();
    private @Nullable TracedModel traced;
    private @Nullable Steps steps;
    private Report.@Nullable Fault bad;
    private @Nullable TraceLine closing;
    private @Nullable EngineClaim claim;
    private long count;

    public Auditor(Model model, double tolerance, LongConsumer progress) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("the tolerance cannot be " + tolerance);
        }
        this.model = model;
        this.tolerance = tolerance;
        this.progress = progress;
    }

    /** Returns what the audit saw on its way. */
    public History history() {
        return history;
    }

    /** Audits a trace. {@code truth} is the verified verdict of the model, or null if none is known. */
    public Report audit(InputStream stream, String source, @Nullable Accepted truth) throws InputException {
        if (truth != null && !truth.model().equals(model)) {
            throw new IllegalArgumentException("the verdict is about another model");
        }
        TraceReader reader = new TraceReader(stream, source);
        TraceLine header = reader.next();
        if (header == null) {
            throw reader.error("the trace is empty, or cut off within its header");
        }
        header.word("format", FORMAT);
        traced = header.has("matrix") ? new TracedModel(model, header) : null;
        steps = traced == null ? null : new Steps(traced, history, tally, tolerance);
        read(reader);
        if (closing != null) {
            if (!reader.isAtEnd()) {
                throw reader.error("the trace goes on after its closing line");
            }
            Verdict believed = verdict(closing, "engineVerdict");
            claim = believed == null ? null : new EngineClaim(model, believed, closing, traced);
        }
        return judge(truth);
    }

    private void read(TraceReader reader) throws InputException {
        boolean more = true;
        while (more) {
            Checkpoint.poll();
            TraceLine line = reader.next();
            more = line != null && !line.has("end");
            closing = more ? null : line;
            count += more ? 1 : 0;
            progress.accept(count);
            if (steps == null && more) {
                throw reader.error("a step needs the header's \"matrix\"");
            }
            if (steps != null && bad == null) {
                check(steps, line, more);
            }
        }
    }

    private void check(Steps steps, @Nullable TraceLine line, boolean isStep) throws InputException {
        try {
            if (line != null && isStep) {
                steps.events(count, line);
                steps.step(count, line);
                return;
            }
            steps.finish();
            if (line != null) {
                steps.events(count + 1, line);
            }
        } catch (Unsound e) {
            bad = e.at(steps.current());
            return;
        }
        if (line != null && line.value("steps") != (double) count) {
            bad = new Unsound("", "number of steps", line.value("steps"), (double) count, "the trace has #")
                    .at(count + 1);
        }
    }

    private static @Nullable Verdict verdict(TraceLine line, String field) throws InputException {
        String word = line.word(field, "feasible", "infeasible", "unknown");
        return word.equals("unknown") ? null : word.equals("feasible") ? Verdict.FEASIBLE : Verdict.INFEASIBLE;
    }

    private Report judge(@Nullable Accepted given) throws InputException {
        Verification candidate = claim == null ? null : claim.check();
        Accepted truth = candidate instanceof Accepted accepted ? accepted : given;
        boolean mistaken = claim != null && truth != null && claim.verdict() != truth.verdict();
        if (claim != null && truth != null && mistaken) {
            notes.add(claim.whyFalse(truth.certificate(), traced));
        } else if (claim != null && candidate instanceof Verification.Rejected rejected) {
            notes.add("The engine's candidate is not a proof as it stands: " + rejected.reason()
                    + ". Its relative miss is " + Tally.brief(claim.miss().share()) + ".");
        }
        Verdict reported = closing == null ? null : verdict(closing, "verdict");
        if (closing != null) {
            notes.add(ending(closing, reported));
        }
        if (bad != null) {
            notes.add((closing == null ? "The trace was cut off after step " + count + ". " : "")
                    + "Steps after the first bad one were not checked.");
            return result(Finding.WRONG, "step " + bad.step() + " is bad: " + bad.reason());
        }
        if (closing == null) {
            return result(
                    Finding.UNDECIDED,
                    "the trace was cut off after step " + count + "; "
                            + (tally.untested == null ? "it is sound as far as it goes" : tally.untested));
        }
        if (truth != null && reported != null && reported != truth.verdict()) {
            return result(Finding.WRONG, "the trace ends in " + reported + ", but the model is " + truth.verdict());
        }
        if (claim != null && truth != null && mistaken) {
            return result(
                    Finding.WRONG,
                    "the engine believed " + claim.verdict() + ", but the model is " + truth.verdict() + "; "
                            + ofSteps());
        }
        if (truth == null || (claim == null && reported == null)) {
            return result(
                    Finding.UNDECIDED,
                    ofSteps()
                            + (tally.untested == null ? ", but " : ", and ")
                            + (truth == null ? "the model's verdict is not known" : "the run came to no verdict"));
        }
        return judgeNumbers(truth.verdict(), candidate instanceof Verification.Rejected ? claim : null);
    }

    /** For a run with no bad step and a true verdict; {@code inexact} is its claim, unless the candidate is a proof. */
    private Report judgeNumbers(Verdict truth, @Nullable EngineClaim inexact) {
        String rough = "";
        if (inexact != null && inexact.miss().share() > Math.max(tolerance, Tolerances.CANDIDATE)) {
            CandidateMiss miss = inexact.miss();
            boolean boxed = tally.box > 0 && miss.reach() >= (1 - Tolerances.BOX_WEIGHT) * tally.box;
            if (boxed && miss.share() > Tolerances.ROUGH_CANDIDATE) {
                return result(
                        Finding.UNDECIDED,
                        ofSteps() + ", but they rule out a solution only within the run's box: " + miss.where());
            }
            if (steps == null
                    || (!boxed && miss.share() > steps.roughness(truth))
                    || miss.share() > 1 - Tolerances.ROUGH_CANDIDATE) {
                return result(Finding.WRONG, miss.where() + ", which its steps do not explain; " + ofSteps());
            }
            if (miss.share() > Tolerances.ROUGH_CANDIDATE) {
                return result(Finding.UNDECIDED, ofSteps() + ", but the run stopped so early that " + miss.where());
            }
            rough = "; it stopped at a rough candidate, with a relative miss of " + Tally.brief(miss.share());
        }
        if (tally.untested != null) {
            return result(Finding.UNDECIDED, tally.untested);
        }
        boolean exact = tally.provedGap == 0 && inexact == null;
        // A Newton step proves no bound, but it solves a linear system in doubles.
        boolean rounded = count > 0 && (!exact || history.kinds().containsKey("newton"));
        return result(
                exact ? Finding.EXACT : Finding.APPROXIMATE,
                ofSteps() + (rounded ? " up to rounding" : "") + ", and the model is " + truth
                        + (claim == null ? "" : ", as the engine believed") + rough);
    }

    private String ofSteps() {
        if (tally.untested != null) {
            return tally.untested;
        }
        return count == 0
                ? "the run took no step"
                : count == 1 ? "its one step is sound" : "all " + count + " steps are sound";
    }

    private static String ending(TraceLine closing, @Nullable Verdict reported) throws InputException {
        if (reported == null) {
            return "The run ended undecided: " + closing.text("reason") + ".";
        }
        String how = switch (closing.word("decidedBy", "presolve", "ellipsoid", "pivots")) {
            case "presolve" -> "with no search";
            case "ellipsoid" -> "from the engine's candidate with no pivot";
            default -> "after simplex pivots had gone on from the engine's candidate";
        };
        return "By the trace's own account, which is not checked, the run then proved " + reported + ", " + how + ".";
    }

    private Report result(Finding finding, String summary) {
        notes.addAll(tally.notes(history, count));
        return new Report(
                finding,
                summary,
                Optional.ofNullable(bad),
                Optional.ofNullable(claim).map(EngineClaim::verdict),
                closing != null,
                count,
                history.replays().stream().map(History.Replayed::step).toList(),
                notes);
    }
}
