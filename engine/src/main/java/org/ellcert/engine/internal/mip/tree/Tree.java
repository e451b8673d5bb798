package org.ellcert.engine.internal.mip.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.mip.clauses.ClauseSearch;
import org.ellcert.engine.internal.mip.clauses.Knapsacks;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.relaxation.Costs;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on two threads, in rounds. Each round deals the best open nodes to the workers, which share nothing
 * until it ends. Rounds are measured in work rather than time, so the search is deterministic.
 */
public final class Tree implements AutoCloseable {
    private static final long FIRST_ROUND = 500_000;
    private static final long LONGEST_ROUND = 40_000_000;
    private static final int MOST_DEALT = 400;

    /** A partial proof looks this far down, which bounds the recursion. */
    private static final int MOST_LEVELS = 400;

    /** An integer variable with a range this wide counts as unbounded when the node order is chosen. */
    private static final double WIDE_RANGE = 1e4;

    private final Question question;
    private final Costs costs;
    private final Node root = new Node(null, Literals.NONE);
    private final PriorityQueue<Node> open;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final @Nullable ClauseSearch clauses;
    private final ExecutorService second = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "ellcert-branching");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable Incumbent best;
    private int rounds;

    /** Starts from the solved relaxation at the root, with its cuts. The clause search, if there is one, continues from where it stopped. */
    public Tree(
            Question question,
            Costs costs,
            Relaxation solved,
            @Nullable ClauseSearch clauses,
            @Nullable Incumbent start) {
        this.question = question;
        this.costs = costs;
        this.clauses = clauses;
        best = start;
        Facts facts = solved.facts;
        // A depth-first search might never return from branching on a variable without bounds.
        boolean bounded = Arrays.stream(facts.openIntegers())
                .allMatch(j -> facts.limits[2 * j + 1] - facts.limits[2 * j] < WIDE_RANGE);
        Comparator<Node> deepest = Comparator.comparingInt(node -> bounded ? -node.depth : node.depth);
        Comparator<Node> order = (costs.isEmpty() || (!bounded && !costs.proves())
                        ? deepest
                        : Comparator.<Node>comparingDouble(node -> node.cost).thenComparing(deepest))
                .thenComparingLong(node -> -node.serial);
        open = new PriorityQueue<>(order);
        open.add(root);
        Knapsacks rows = new Knapsacks(
                facts,
                IntStream.range(0, solved.rows.size())
                        .filter(i -> i < facts.rows.size() || solved.rows.get(i).whole())
                        .mapToObj(solved.rows::get)
                        .toList());
        for (int number = 0; number < 2; number++) {
            workers.add(new Worker(question, costs, rows, new Relaxation(solved), number));
            shifts.add(new Shift(workers.get(number), order, number));
        }
    }

    public Optional<Incumbent> best() {
        return Optional.ofNullable(best);
    }

    /** Returns the nogood without literals that ends the search, if it has ended so. */
    public Optional<Nogood> closure() {
        return Optional.ofNullable(root.closure).or(() -> clauses == null ? Optional.empty() : clauses.contradiction());
    }

    public boolean hasEnded() {
        return closure().isPresent() || (best != null && !costs.proves());
    }

    /** Returns the best bound on the cost that the tree proves so far. */
    public Optional<Nogood> provedSoFar() {
        return Optional.ofNullable(root.provedSoFar(MOST_LEVELS));
    }

    public long nodes() {
        return workers.stream().mapToLong(worker -> worker.nodes).sum();
    }

    public long pivots() {
        return workers.stream()
                .mapToLong(worker -> worker.position.relaxation.pivots())
                .sum();
    }

    public int openNodes() {
        return open.size();
    }

    /** Returns the least cost of an open node, as far as doubles know. */
    public double leastCost() {
        return Stream.of(open.peek(), shifts.get(0).next, shifts.get(1).next)
                .filter(Objects::nonNull)
                .mapToDouble(node -> node.cost)
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Runs one round. Until there is a solution, the clause search takes the second thread in some rounds. */
    public void round() {
        long work =
                Math.min(LONGEST_ROUND, FIRST_ROUND + workers.get(0).position.work() / 20);
        // Where costs guide the tree, it is usually the better of the two searches.
        boolean byClauses = clauses != null
                && !clauses.hasEnded()
                && best == null
                && (costs.isEmpty() ? rounds % 4 > 0 : rounds % 4 == 0);
        rounds++;
        deal(byClauses ? shifts.subList(0, 1) : shifts, work);
        if (!byClauses && shifts.get(1).dealt.isEmpty()) {
            // Waking the other thread for nothing is half the time of a tiny search.
            shifts.get(0).run();
        } else {
            inParallel(shifts.get(0), byClauses ? () -> requireNonNull(clauses).run(work) : shifts.get(1));
        }
        for (int number = 0; number < 2; number++) {
            collect(shifts.get(number));
            best = Incumbent.better(best, workers.get(number).best);
            workers.get(number).pseudocosts.tell(workers.get(1 - number).pseudocosts);
        }
        if (byClauses && requireNonNull(clauses).point().isPresent()) {
            best = Incumbent.better(best, question.complete(clauses.point().get()));
        }
    }

    private void deal(List<Shift> working, long work) {
        for (int number = 0; number < 2; number++) {
            Shift shift = shifts.get(number);
            workers.get(number).best = best;
            shift.allowedWork = work;
            if (shift.next != null && (shift.next.isSettled() || number >= working.size())) {
                open.add(shift.next);
                shift.next = null;
            }
            if (shift.next != null) {
                shift.dealt.add(shift.next);
            }
        }
        for (int count = shifts.get(0).next == null ? 0 : 1, end = count + MOST_DEALT;
                count < end && !open.isEmpty(); ) {
            Node node = open.remove();
            if (!node.isSettled()) {
                Shift shift = working.get(count++ % working.size());
                shift.dealt.add(node);
                shift.open.add(node);
            }
        }
    }

    /** Takes back a shift's open nodes, and passes its closed subtrees on to their parents. */
    private void collect(Shift shift) {
        for (Node node : shift.dealt) {
            Nogood ofParent =
                    node.closure == null || node.parent == null || node.parent.isSettled() ? null : node.forParent();
            if (ofParent != null) {
                requireNonNull(node.parent).close(ofParent, other -> false);
            }
        }
        open.addAll(shift.open);
        shift.open.clear();
        shift.dealt.clear();
    }

    private void inParallel(Runnable here, Runnable there) {
        Future<?> other = second.submit(there);
        here.run();
        try {
            other.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Checkpoint.poll();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
    }

    /** Interrupts the second thread and waits for its work to end, even if this thread is interrupted too. */
    @Override
    public void close() {
        second.shutdownNow();
        boolean interrupted = false;
        while (!second.isTerminated()) {
            try {
                second.awaitTermination(1, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
