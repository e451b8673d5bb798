package org.ellcert.engine.internal.lp.ellipsoid;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** SEA or OEA on one system: the iteration of section 6. */
public final class Run {
    /** How a step turned out. */
    public enum State {
        RUNNING,
        /** The centre satisfies every row strictly. */
        FEASIBLE,
        /** {@link #certificate()} has the weights. */
        INFEASIBLE,
        /** The budget or the precision of doubles is used up. */
        STUCK
    }

    private final Ellipsoid ellipsoid;
    private final Context context;
    private final RowChoice choice;
    private final BoundSearch boundSearch;
    private final Contradictions contradictions;
    private final Upkeep upkeep;
    private final Cut before = new Cut();
    private final Cut cut = new Cut();
    private double @Nullable [] certificate;
    private boolean collapsed;
    private boolean ignoring;

    /** Continues from a factored ellipsoid. For the slack, see {@link Contradictions}. */
    public Run(Ellipsoid ellipsoid, double slack, Context context) {
        this.ellipsoid = ellipsoid;
        this.context = context;
        choice = new RowChoice(ellipsoid, context.options());
        boundSearch = new BoundSearch(ellipsoid, context.options().lowerBound());
        contradictions = new Contradictions(ellipsoid, slack);
        upkeep = new Upkeep(ellipsoid, context.observer());
        certificate = contradictions.amongFirstBounds();
    }

    /** Starts from the smallest ellipsoid around the system's box. */
    public static Run fromBox(CoordinateObserver.Stage stage, Inequalities system, double slack, Context context) {
        Ellipsoid ellipsoid = new Ellipsoid(system, new LowerBounds(system), new double[system.count()]);
        for (int i = 0; i < system.dimension(); i++) {
            double halfWidth = ellipsoid.halfWidth(2 * i);
            ellipsoid.weights[2 * i] = halfWidth > 0 ? 1 / (system.dimension() * halfWidth * halfWidth) : 1;
        }
        // If this fails f stays zero, and the first step finds the run stuck.
        ellipsoid.refactor();
        context.observer().started(stage, ellipsoid, null);
        return new Run(ellipsoid, slack, context);
    }

    public Ellipsoid ellipsoid() {
        return ellipsoid;
    }

    /** Returns weights x ≥ 0 on the rows with Ax = 0 and uᵀx below the slack. */
    public double[] certificate() {
        return requireNonNull(certificate);
    }

    /** Goes on in search of a certificate with less slack. */
    void tighten(double slack) {
        certificate = null;
        contradictions.setSlack(slack);
    }

    /** Discards a weak certificate, and looks for no other until one more step has been taken. */
    void ignoreCertificate() {
        certificate = null;
        ignoring = true;
    }

    /** Steps until something is decided. */
    public State finish() {
        State state;
        do {
            state = step();
        } while (state == State.RUNNING);
        return state;
    }

    /**
     * Steps past all Farkas multipliers until some row cuts off the whole ellipsoid. With α &gt; 1, Pareto step (a) then
     * takes f below zero. Returns whether that happened.
     */
    boolean finishEmpty() {
        for (int j = 0; j < ellipsoid.weights.length; j++) {
            // A step needs l < u, and any bound below a proved one is proved too.
            if (ellipsoid.halfWidth(j) <= 0 && ellipsoid.weights[j] == 0) {
                ellipsoid.bounds().lower[j] = ellipsoid.system().upper[j] - ellipsoid.gamma(j);
            }
        }
        while (!(ellipsoid.radius() < 0) || collapsed) {
            ignoreCertificate();
            int j = choice.deepest();
            if (j >= 0 && (collapsed || cut.of(ellipsoid, j).alpha() > 1)) {
                ellipsoid.recentre();
                ellipsoid.aim(j);
                before.of(ellipsoid, j);
                cut.of(ellipsoid, j).centreOnUpperSide();
                ellipsoid.apply(cut);
                context.countStep(ellipsoid.system());
                context.observer().stepped(context.steps(), StepKind.INCREASE, before, null, ellipsoid);
                break;
            }
            if (step() != State.RUNNING) {
                break;
            }
        }
        return ellipsoid.radius() < 0;
    }

    /** Takes one step, or makes one repair, or finds that the run is over. */
    public State step() {
        Checkpoint.poll();
        if (certificate != null) {
            return State.INFEASIBLE;
        }

        // 1. Stop if the centre is a solution, or if the ellipsoid already shows that there is none.
        int violated = choice.mostViolated();
        boolean empty = collapsed || !(ellipsoid.radius() > 0);
        if (violated < 0 || empty || (!ignoring && contradictions.holdsAtCentre())) {
            return upkeep.recentre() ? State.RUNNING : conclude(violated, empty);
        }
        if (!upkeep.resolves() || !context.allowsStep(ellipsoid.system())) {
            return State.STUCK;
        }

        // 2. Choose a row.
        StepKind kind = choice.choose(violated);
        int j = choice.row();
        if (!upkeep.aim(j)) {
            return State.RUNNING;
        }
        before.of(ellipsoid, j);
        cut.of(ellipsoid, j);

        // 3. If it is violated, improve its bound, and take the Pareto steps (a) and (d).
        boolean raised = false;
        if (kind.raisesWeight()) {
            double bound = improvedBound(j);
            if (certificate != null) {
                return State.INFEASIBLE;
            }
            if (!(cut.alpha() < 1)) {
                return State.STUCK;
            }
            cut.centreOnUpperSide();
            raised = bound > cut.lower();
            if (raised) {
                cut.raiseLowerSide(bound);
            }
        }

        // 4. Step.
        move(kind);
        if (!(Double.isFinite(cut.weight() + cut.radius()) && cut.spread() > 0)) {
            return State.STUCK;
        }
        if (raised) {
            ellipsoid.bounds().raise(j, cut.lower(), boundSearch.dual());
        }
        ellipsoid.apply(cut);
        collapsed = kind == StepKind.COLLAPSE;
        ignoring = false;
        upkeep.stepped();
        context.countStep(ellipsoid.system());
        context.observer().stepped(context.steps(), kind, before, raised ? boundSearch.dual() : null, ellipsoid);
        return State.RUNNING;
    }

    private State conclude(int violated, boolean empty) {
        if (violated < 0) {

            return Double.isFinite(ellipsoid.radius()) ? State.FEASIBLE : State.STUCK;
        }
        if (!ignoring) {
            certificate = empty ? contradictions.atSinglePoint(violated) : null;
            certificate = certificate == null ? contradictions.atCentre() : certificate;
        }
        return certificate == null ? State.STUCK : State.INFEASIBLE;
    }

    private double improvedBound(int j) {
        double bound = boundSearch.search(j);
        if (ignoring) {
            return Math.min(bound, ellipsoid.system().upper[j] - Tolerances.THINNEST_CUT * cut.gamma());
        }
        certificate = contradictions.aboveUpperSide(j, bound, boundSearch.dual());
        if (certificate == null) {
            certificate = contradictions.along(boundSearch.ray());
        }
        return bound;
    }

    private void move(StepKind kind) {
        int m = ellipsoid.system().count();
        int n = ellipsoid.system().dimension();
        switch (kind) {
            // On a line the least volume is at σ = 1, an infinite weight; the step for a plane does well enough.
            case INCREASE -> cut.step(Sigma.toLeastVolume(0, cut.beta(), Math.max(n, 2)));
            case ACCELERATED -> cut.step(Sigma.toLeastVolume(0, cut.beta(), m));
            case OBLIVIOUS -> cut.step(Sigma.oblivious(m));
            case DECREASE -> cut.step(Sigma.toLeastVolume(cut.alpha(), cut.beta(), n));
            case COLLAPSE -> cut.step(Sigma.toZeroRadius(cut.alpha(), cut.beta()));
            case DROP -> cut.drop();
        }
    }
}
