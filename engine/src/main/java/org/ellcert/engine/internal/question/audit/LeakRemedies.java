package org.ellcert.engine.internal.question.audit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.Options;
import org.ellcert.engine.Remedies.BigM;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Proves a smaller M for each row that leaked, and for the rows that have the same M and so would leak next. An M that
 * holds for all solutions is preferred, since it survives a change of the objective.
 */
public final class LeakRemedies {

    /** An M is small enough if it is within this factor of what leaked: a tolerance of 10⁻⁵ then lets 1% of that by. */
    private static final Rational SMALL_ENOUGH = Rational.of(1000);

    /** Otherwise an M for all solutions gives way to one for the good solutions that is this many times smaller. */
    private static final Rational MUCH_SMALLER = Rational.of(10);

    /** After this many rows of a family have no good M for all solutions, the others keep the family's M. */
    private static final int MOST_IN_VAIN = 3;

    /** The widest that common solvers have by default. */
    private static final Rational INTEGRALITY_TOLERANCE = Rational.ofDecimal(1, -5);

    /** Without this floor, an ordinary coefficient beside a slight miss would pass for a big M. */
    private static final Rational LEAST_HIDDEN_LEAK = Rational.ofDecimal(1, -1);

    private static final Duration TIME_FOR_ALL = Duration.ofSeconds(10);
    private static final int MOST_BITS_OF_CUTOFF = 64;

    private record Proved(Rational enough, Optional<Rational> cutoff) {}

    private final Model model;
    private final Options options;
    private final Duration limit;
    private final long start = System.nanoTime();
    private final Map<String, SwitchedSide> sides = new LinkedHashMap<>();
    private final Set<String> leaked = new HashSet<>();
    private final Map<Rational, Rational> mostLeaked = new LinkedHashMap<>();
    private final Map<SwitchedSide, Proved> proved = new HashMap<>();
    private final Set<SwitchedSide> finished = new HashSet<>();
    private Optional<Rational> cutoff = Optional.empty();

    private LeakRemedies(Model model, Options options) {
        this.model = model;
        this.options = Limits.forSubproblem(options);
        limit = options.timeLimit().orElse(TIME_FOR_ALL);
    }

    /**
     * Returns the remedies for the leaks of an answer's point.
     *
     * @param known what the audit has proved about the optimum, if it had to optimise
     */
    public static List<BigM> of(
            AnswerAuditor.Result judged, Map<String, Rational> point, Optional<Findings> known, Options options) {
        LeakRemedies search = new LeakRemedies(judged.model(), options);
        search.readLeaks(judged.audit().violations(), judged.tolerance(), point);
        if (search.sides.isEmpty()) {
            return List.of();
        }
        // What has been proved when a limit is reached still stands.
        Limits.run(options.withTimeLimit(search.limit), () -> search.prove(known), reason -> search);
        return search.sides.values().stream()
                .map(side -> search.remedy(side, judged.isInfeasible()))
                .toList();
    }

    /** A leak is listed directly after the row whose violation it hides. The rows of indicators are left alone. */
    private void readLeaks(List<Violation> violations, Rational tolerance, Map<String, Rational> point) {
        IntFunction<Rational> rounded = j -> PointGauge.nearestInteger(
                point.getOrDefault(model.variables().get(j).name(), Rational.ZERO));
        for (int at = 0; at < violations.size(); at++) {
            Violation broken = violations.get(at);
            boolean above = broken.kind() == Violation.Kind.ABOVE_ROW;
            if ((above || broken.kind() == Violation.Kind.BELOW_ROW)
                    && broken.relative().compareTo(tolerance) > 0) {
                Row row = model.rows().get(model.rowIndex(broken.name()).orElseThrow());
                boolean named =
                        at + 1 < violations.size() && violations.get(at + 1).kind() == Violation.Kind.LEAK;
                OptionalInt culprit = named
                        ? model.variableIndex(violations.get(at + 1).name())
                        : roundedAway(row.terms(), broken.absolute());
                if (culprit.isPresent()) {
                    SwitchedSide side = SwitchedSide.leaking(
                            model, row, above ? Side.UPPER : Side.LOWER, culprit.getAsInt(), rounded);
                    sides.put(broken.name(), side);
                    leaked.add(broken.name());
                    mostLeaked.merge(side.size(), broken.absolute(), Measurement::larger);
                }
            }
        }
    }

    /** Some solvers round before they print. Returns an integer variable whose tolerance can account for the miss. */
    private OptionalInt roundedAway(Terms terms, Rational miss) {
        Rational least = Measurement.larger(miss, LEAST_HIDDEN_LEAK).divide(INTEGRALITY_TOLERANCE);
        return IntStream.range(0, terms.size())
                .filter(k -> model.variables().get(terms.variable(k)).integer()
                        && terms.coefficient(k).abs().compareTo(least) >= 0)
                .map(terms::variable)
                .findFirst();
    }

    private void readOtherRows() {
        for (Row row : model.rows()) {
            Checkpoint.poll();
            IntStream.range(0, row.terms().size())
                    .mapToObj(k -> row.terms().coefficient(k).abs())
                    .filter(mostLeaked::containsKey)
                    .findFirst()
                    .flatMap(size -> SwitchedSide.sharing(model, row, size))
                    .ifPresent(side -> sides.putIfAbsent(row.name(), side));
        }
    }

    private LeakRemedies prove(Optional<Findings> known) {
        readOtherRows();
        List<SwitchedSide> open =
                sides.values().stream().filter(SwitchedSide::canShrink).toList();
        cutoff = cutoff(known);
        Reach all = new Reach(model, options);
        Optional<Reach> good = cutoff.map(value -> new Reach(asGoodAs(value), options));
        good.ifPresent(reach -> proveTogether(open, reach));
        Map<Rational, Integer> inVain = new HashMap<>();
        for (SwitchedSide side : open) {
            if (!isSmallEnough(side, proved.get(side)) || inVain.getOrDefault(side.size(), 0) < MOST_IN_VAIN) {
                boolean general =
                        proveAlone(side, all, good, timeLeft().dividedBy(4L * (open.size() - finished.size())));
                inVain.merge(side.size(), general ? 0 : 1, Integer::sum);
            }
            Checkpoint.poll();
            finished.add(side);
        }
        return this;
    }

    /** Returns whether the side's M now holds for all solutions. */
    private boolean proveAlone(SwitchedSide side, Reach all, Optional<Reach> good, Duration share) {
        Optional<Proved> general = all.of(List.of(side), share).flatMap(most -> fit(side, most, Optional.empty()));
        if (!isSmallEnough(side, general.orElse(null)) && !isSmallEnough(side, proved.get(side))) {
            general.ifPresent(own -> proved.putIfAbsent(side, own));
            good.flatMap(reach -> reach.of(List.of(side), share))
                    .flatMap(most -> fit(side, most, cutoff))
                    .ifPresent(
                            own -> proved.merge(side, own, BinaryOperator.minBy(Comparator.comparing(Proved::enough))));
        }
        general.filter(own -> isSmallEnough(side, own)
                        || own.enough.compareTo(
                                        proved.getOrDefault(side, own).enough.multiply(MUCH_SMALLER))
                                <= 0)
                .ifPresent(own -> proved.put(side, own));
        return general.isPresent() && general.get().equals(proved.get(side));
    }

    /**
     * Bounds the total flow of the rows that share an M, which bounds each flow if none can be negative. That takes one
     * solve however many rows there are, and does not shut a row merely because the best solution leaves it unused.
     */
    private void proveTogether(List<SwitchedSide> open, Reach good) {
        Map<Rational, List<SwitchedSide>> families = open.stream()
                .filter(side ->
                        side.leastFlow().filter(least -> least.signum() >= 0).isPresent())
                .collect(Collectors.groupingBy(SwitchedSide::size, LinkedHashMap::new, Collectors.toList()));
        for (List<SwitchedSide> family : families.values()) {
            if (family.size() > 1) {
                good.of(family, timeLeft().dividedBy(4L * families.size()))
                        .ifPresent(most -> family.forEach(
                                side -> fit(side, most, cutoff).ifPresent(own -> proved.put(side, own))));
            }
        }
    }

    private static Optional<Proved> fit(SwitchedSide side, Rational mostFlow, Optional<Rational> cutoff) {
        return side.leastSize()
                .map(least -> Measurement.larger(least, mostFlow))
                .filter(enough -> enough.compareTo(side.size()) < 0)
                .map(enough -> new Proved(enough, cutoff));
    }

    private boolean isSmallEnough(SwitchedSide side, @Nullable Proved found) {
        Rational scale = requireNonNull(mostLeaked.get(side.size()));
        return found != null && found.enough.compareTo(Measurement.scaled(SMALL_ENOUGH, scale)) <= 0;
    }

    /** Returns the value of a verified solution of the whole model, or a slightly worse one that is shorter. */
    private Optional<Rational> cutoff(Optional<Findings> known) {
        if (model.objective().whyUnsupported().isPresent()
                || model.objective().terms().size() == 0) {
            return Optional.empty();
        }
        Findings found = known.orElseGet(() -> Optimizer.optimize(
                model,
                AuditDefaults.INTEGER_GAP,
                options.withTimeLimit(timeLeft().dividedBy(4)),
                null));
        return found.point()
                .filter(solution -> PointGauge.meetsEveryCondition(model, solution))
                .flatMap(solution -> found.objective())
                .map(value -> Fractions.outwards(value, -Points.direction(model), MOST_BITS_OF_CUTOFF));
    }

    private Model asGoodAs(Rational value) {
        Objective objective = model.objective();
        Rational side = value.subtract(objective.constant());
        return Neighbours.withObjectiveIn(
                model, objective.terms(), objective.isMaximized() ? Interval.atLeast(side) : Interval.atMost(side));
    }

    private Duration timeLeft() {
        return limit.minusNanos(System.nanoTime() - start);
    }

    private BigM remedy(SwitchedSide side, boolean infeasible) {
        Optional<Proved> found = Optional.ofNullable(proved.get(side));
        return new BigM(
                side.inequality(),
                side.switches(),
                side.size(),
                leaked.contains(side.row().name()),
                found.map(Proved::enough),
                found.map(own -> side.with(own.enough)),
                found.flatMap(Proved::cutoff),
                found.isPresent() ? Optional.empty() : Optional.of(whyNone(side, infeasible)));
    }

    private String whyNone(SwitchedSide side, boolean infeasible) {
        if (!side.canShrink()) {
            return "the integer variable can also move the other way, where a smaller M would admit new solutions";
        }
        if (!finished.contains(side)) {
            return "the search reached a limit or was interrupted";
        }
        return infeasible
                ? "the model has no solution, and in its relaxation nothing but M itself limits the other terms"
                : "no bound below M itself could be proved on the other terms"
                        + (cutoff.isPresent() ? ", even for the solutions that are as good as a verified one" : "")
                        + "; give them bounds, or use an indicator constraint";
    }
}
