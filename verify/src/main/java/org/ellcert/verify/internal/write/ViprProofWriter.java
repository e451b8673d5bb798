package org.ellcert.verify.internal.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;

/**
 * Writes a model and its accepted proof about integers as complete VIPR 1.0: every weak sum gets its bounds. A proof of
 * infeasibility brings only the rows that it uses, so its file does not grow with the rest of the model.
 */
public final class ViprProofWriter {
    /** What a first pass over the steps finds. */
    private static final class Survey {
        final Map<Integer, Inequality> given = new HashMap<>();
        final BitSet variables = new BitSet();
        int count;

        void add(Step step) {
            if (step.reason() instanceof Step.Given source) {
                given.put(count, source.inequality());
            }
            Terms terms = step.constraint().terms();
            for (int k = 0; k < terms.size(); k++) {
                variables.set(terms.variable(k));
            }
            count++;
        }
    }

    private final Model model;
    private final Writer out;
    private final ViprText text;
    private final Objective objective;
    private final Survey survey;

    /** The steps that the file states as part of the model, ascending. */
    private final int[] given;

    private final Map<Integer, Rational> weights = new TreeMap<>();
    private int count;

    private ViprProofWriter(Model model, Proof proof, Survey survey, Writer out) {
        this.model = model;
        this.out = out;
        this.survey = survey;
        boolean whole = proof.verdict() != IntegerVerdict.INFEASIBLE;
        Set<Inequality> used = Set.copyOf(survey.given.values());
        text = new ViprText(
                model, out, variable -> whole || survey.variables.get(variable), side -> whole || used.contains(side));
        objective = whole && proof.verdict() != IntegerVerdict.FEASIBLE ? model.objective() : Objective.NONE;
        given = survey.given.keySet().stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    public static void write(Model model, Proof accepted, Writer out) throws IOException {
        Survey survey = new Survey();
        Replays.plain(model, accepted, survey::add);
        new ViprProofWriter(model, accepted, survey, out).write(accepted);
    }

    private void write(Proof proof) throws IOException {
        text.problem(objective, true);
        if (proof.verdict() == IntegerVerdict.INFEASIBLE) {
            out.write("RTP infeas\nSOL 0\n");
        } else if (proof.verdict() == IntegerVerdict.FEASIBLE || proof.ray().isPresent()) {
            text.solution(objective, proof.point().orElseThrow());
            return;
        } else {
            text.range(objective, proof.lower(), proof.upper(), proof.point().orElseThrow());
        }
        out.write("DER " + (survey.count - given.length) + "\n");
        Replays.checked(model, proof, this::took, this::step);
    }

    /** Returns the file's number for a step. */
    private int number(int step) {
        int place = Arrays.binarySearch(given, step);
        return place >= 0
                ? text.position(requireNonNull(survey.given.get(step)))
                : text.constraintCount() + step + place + 1;
    }

    private void took(int step, int variable, Side side, Rational weight) {
        weights.merge(
                step >= 0
                        ? number(step)
                        : text.position(Inequality.ofVariable(
                                model.variables().get(variable).name(), side)),
                weight,
                Rational::add);
    }

    private void step(Step step) throws IOException {
        int number = number(count++);
        if (step.reason() instanceof Step.Given) {
            return;
        }
        Terms terms = step.constraint().terms();
        text.start("D" + number, step.constraint());
        if (terms == objective.terms()
                && (terms.size() > 0 || !step.constraint().equals(Constraint.CONTRADICTION))) {
            out.write("OBJ");
        } else {
            text.terms(terms);
        }
        reason(step.reason());
        // A derived bound may complete any later sum, whether or not that lists it.
        boolean kept = step.lastUse() < count
                || step.lastUse() >= survey.count
                || survey.given.containsKey(step.lastUse())
                || (terms.size() == 1 && !(step.reason() instanceof Step.Assumption));
        out.write(" } " + (kept ? Step.KEPT : number(step.lastUse())) + "\n");
    }

    private void reason(Step.Reason reason) throws IOException {
        if (reason instanceof Step.Sum sum) {
            for (int k = 0; k < sum.steps().length; k++) {
                weights.merge(number(sum.steps()[k]), sum.weights()[k], Rational::add);
            }
            out.write(sum.rounded() ? " { rnd " : " { lin ");
            text.vector(weights);
            weights.clear();
        } else if (reason instanceof Step.Join join) {
            out.write(" { uns " + number(join.first()) + " " + number(join.firstAssumption()) + " "
                    + number(join.second()) + " " + number(join.secondAssumption()));
        } else {
            out.write(reason instanceof Step.Assumption ? " { asm" : " { sol");
        }
    }
}
