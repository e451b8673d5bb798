package org.ellcert.engine.internal.lp.certify;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateSearch;
import org.ellcert.engine.internal.lp.ellipsoid.FinalEllipsoid;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;

/** Runs SEA or OEA until its ellipsoid is empty, and has the verifier check that ellipsoid (the paper's Theorem 1). */
public final class EllipsoidProof {

    /** The verifier eliminates a dense n × n matrix of integers, whose cost grows like n⁵. */
    private static final int MOST_VARIABLES = 100;

    private final Model model;
    private final Options options;
    private final Ledger ledger;
    private Optional<EllipsoidCertificate> certificate = Optional.empty();
    private Optional<String> reason = Optional.empty();

    private EllipsoidProof(Model model, Options options) {
        this.model = model;
        this.options = options;
        ledger = new Ledger(options);
    }

    /** Searches under the options' limits. The automatic method is SEA, unless the other options imply OEA. */
    public static EllipsoidProof find(Model model, Options options) {
        EllipsoidProof proof = new EllipsoidProof(model, Methods.resolveEllipsoid(options));
        proof.reason = proof.obstacle().or(() -> Limits.run(options, proof::run, Optional::of));
        return proof;
    }

    public Optional<EllipsoidCertificate> certificate() {
        return certificate;
    }

    public Optional<String> reason() {
        return reason;
    }

    public long iterations() {
        return ledger.statistics().iterations();
    }

    private Optional<String> obstacle() {
        for (Variable variable : model.variables()) {
            for (Side side : Side.values()) {
                if (variable.bounds().side(side) == null) {
                    return Optional.of(
                            "it needs bounded variables, and " + variable.name() + " has no " + side + " bound");
                }
            }
        }
        if (model.variables().size() > MOST_VARIABLES) {
            return Optional.of("its exact check is limited to " + MOST_VARIABLES + " variables, and the model has "
                    + model.variables().size());
        }
        return options.start() == Start.FREUND_VERA
                ? Optional.of(
                        "the Freund-Vera start ends with a weak certificate, since the origin lies in all of its ellipsoids")
                : Optional.empty();
    }

    /** Returns why there is no certificate. */
    private Optional<String> run() {
        Program program = Program.of(model);
        if (program.crossedSlab() >= 0) {
            return Optional.of("a lower side is above its upper side, so there is no run");
        }
        Searches.Units units = Searches.units(new Problem(program), options);
        CoordinateSearch search = CoordinateSearch.aroundBounds(
                units.slabs(), options, (number, kind, before, dual, after) -> ledger.stepped(number));
        Candidate.Belief belief = search.next().map(Candidate::belief).orElse(Candidate.Belief.NONE);
        if (belief != Candidate.Belief.INFEASIBLE) {
            return Optional.of("the run in double precision found no contradiction");
        }
        if (!search.endedInBox()) {
            return Optional.of("the run found its Farkas multipliers before it had an ellipsoid around the solutions");
        }
        Optional<List<FinalEllipsoid.Part>> parts = search.untilEmpty();
        if (parts.isEmpty()) {
            return Optional.of(
                    "the run ended with Farkas multipliers, and could not go on to f < 0 in double precision");
        }
        certificate = EllipsoidLift.of(model, units.scaling(), parts.get())
                .filter(exact ->
                        ledger.verifying(() -> Verifier.verify(model, exact)) instanceof Verification.Accepted);
        return certificate.isPresent()
                ? Optional.empty()
                : Optional.of("the run ended with f < 0 in double precision, but not in exact arithmetic");
    }
}
