package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.limits.Workers;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.repair.Repairer;
import org.ellcert.engine.internal.question.sensitivity.Sensitivities;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.engine.internal.question.workspace.ModelEditor;
import org.ellcert.engine.internal.question.workspace.Session;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Arguments;
import org.ellcert.verify.shared.model.Relaxations;

/**
 * A model that can be changed and asked many questions. Each question starts from what the last one left, and each answer
 * is verified against the model as it then stands.
 *
 * <p>A workspace honours integrality unless it is told to {@link #relax}. Other conditions, such as SOS, are left out, and
 * {@link Result#leftOut()} says so. One thread at a time may use a workspace; {@link #copy} makes one for another. An
 * interruption or a limit ends a question with what has been proved, and the workspace can go on.
 *
 * <p>A method that is given a name that the model lacks throws an {@link IllegalArgumentException}, and changes nothing.
 */
public final class Workspace {
    private final ModelEditor editor;
    private final Session session;
    private Options options = Options.defaults();
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean relaxed;

    private Workspace(Model model, Session session) {
        editor = new ModelEditor(model);
        this.session = session;
    }

    /** Opens a workspace on a model. */
    public static Workspace of(Model model) {
        return new Workspace(requireNonNull(model, "model"), new Session());
    }

    /**
     * Opens a workspace on a model's file.
     *
     * @throws org.ellcert.verify.io.InputException with file, line and cause, if it is malformed
     */
    public static Workspace read(Path file) throws IOException {
        return of(ModelFiles.read(file));
    }

    /**
     * Returns an independent workspace with the same model, settings and warm start, and with nothing to undo. Several
     * threads may copy a workspace that none of them uses in any other way.
     */
    public synchronized Workspace copy() {
        Workspace copy = new Workspace(model(), new Session(session));
        copy.options = options;
        copy.threads = threads;
        copy.relaxed = relaxed;
        return copy;
    }

    /** Returns the model as it now stands. Later changes leave it as it is. */
    public Model model() {
        return editor.model();
    }

    /** Writes that model as MPS, LP or CSV, by the file's name, and returns any warnings about how others will read it. */
    public List<String> write(Path file) throws IOException {
        return ModelFiles.write(model(), file);
    }

    /**
     * Sets the time limit of each question, and the listeners.
     *
     * @throws IllegalArgumentException if the options name a method or a trace
     */
    public Workspace options(Options others) {
        Methods.requireAutomatic(requireNonNull(others, "options"), "a workspace");
        options = others;
        return this;
    }

    /**
     * Sets how many cases, bounds or prices are worked on at once. The default is the number of cores, and the results do
     * not depend on it.
     */
    public Workspace threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
        }
        threads = count;
        return this;
    }

    /** Sets whether the questions are about the continuous relaxation. */
    public Workspace relax(boolean relax) {
        relaxed = relax;
        return this;
    }

    /** Gives the next question a point to start from, in which missing variables are zero. It need not be a solution. */
    public Workspace hint(Map<String, Rational> point) {
        double[] values = new double[model().variables().size()];
        Arguments.copyOf(point).forEach((name, value) -> values[editor.variable(name)] = Program.image(value));
        session.hint(values);
        return this;
    }

    /** Changes the bounds of a variable. */
    public Workspace setBounds(String variable, Interval bounds) {
        editor.setBounds(variable, requireNonNull(bounds, "bounds"));
        return this;
    }

    /** Changes the sides of a row. */
    public Workspace setSides(String row, Interval sides) {
        editor.setSides(row, requireNonNull(sides, "sides"));
        return this;
    }

    /** Changes a variable's coefficient in the objective, which must be linear. */
    public Workspace setCost(String variable, Rational cost) {
        editor.setCost(variable, cost);
        return this;
    }

    /** Replaces the objective by one that is minimised. */
    public Workspace minimize(Map<String, Rational> costs, Rational constant) {
        editor.setObjective(false, costs, constant);
        return this;
    }

    /** Replaces the objective by one that is maximised. */
    public Workspace maximize(Map<String, Rational> costs, Rational constant) {
        editor.setObjective(true, costs, constant);
        return this;
    }

    /** Adds a row, under a name that no row has. */
    public Workspace addRow(String name, Map<String, Rational> coefficients, Interval sides) {
        editor.addRow(name, coefficients, sides);
        return this;
    }

    /** Removes a row. */
    public Workspace removeRow(String name) {
        editor.removeRow(name);
        return this;
    }

    /** Returns how many changes can be undone. Pass it to {@link #undoTo} to come back to the present model. */
    public int changes() {
        return editor.changes();
    }

    /**
     * Takes back the latest change.
     *
     * @throws IllegalStateException if there is none
     */
    public Workspace undo() {
        if (changes() == 0) {
            throw new IllegalStateException("there is no change to undo");
        }
        return undoTo(changes() - 1);
    }

    /** Takes back the latest changes, until so many are left. */
    public Workspace undoTo(int changes) {
        if (changes < 0 || changes > changes()) {
            throw new IllegalArgumentException("cannot go back to " + changes + " of " + changes() + " changes");
        }
        editor.undoTo(changes);
        return this;
    }

    private Asked asked() {
        return new Asked(model(), relaxed);
    }

    /** Decides whether the model is feasible. The objective is ignored. */
    public Decision solve() {
        Asked asked = asked();
        return new Decision(asked, session.decide(asked.searched(), options));
    }

    /**
     * Proves the exact optimum, or that there is none.
     *
     * @throws IllegalArgumentException if the objective is not linear
     */
    public Optimization optimize() {
        return optimize(Rational.ZERO);
    }

    /** Proves the optimum, or bounds on it that differ by at most gap × max(1, |objective|). */
    public Optimization optimize(Rational gap) {
        Asked asked = asked();
        return new Optimization(
                asked, session.optimize(asked.searched(), gap, options, Optimization.reporter(asked, options)));
    }

    /** Proves the least and the greatest value of each of the variables and rows, over all solutions. */
    public Ranges bounds(Collection<String> variables, Collection<String> rows) {
        return bounds(variables, rows, Optional.empty());
    }

    /** Does the same over the solutions whose objective is within gap × max(1, |optimum|) of the optimum. */
    public Ranges bounds(Collection<String> variables, Collection<String> rows, Rational gap) {
        if (gap.signum() < 0) {
            throw new IllegalArgumentException("the gap cannot be negative");
        }
        return bounds(variables, rows, Optional.of(gap));
    }

    private Ranges bounds(Collection<String> variables, Collection<String> rows, Optional<Rational> gap) {
        Asked asked = asked();
        List<Inequality> sides = Stream.concat(
                        ends(Inequality.Kind.VARIABLE, variables), ends(Inequality.Kind.ROW, rows))
                .toList();
        return new Ranges(
                asked, sides, new Sensitivities(asked.searched(), session, options, threads).ranges(sides, gap));
    }

    private Stream<Inequality> ends(Inequality.Kind kind, Collection<String> names) {
        return known(kind, names).stream()
                .flatMap(name -> Stream.of(Side.LOWER, Side.UPPER).map(side -> new Inequality(kind, name, side)));
    }

    private List<String> known(Inequality.Kind kind, Collection<String> names) {
        for (String name : names) {
            if (model().rowOf(new Inequality(kind, name, Side.LOWER)).isEmpty()) {
                throw new IllegalArgumentException("the model has no " + kind + " named " + name);
            }
        }
        return names.stream().distinct().toList();
    }

    /**
     * Proves the optimum with its prices, and how it follows the right-hand side of each of the rows.
     *
     * @throws IllegalArgumentException if a row has no finite side, or the objective is not linear
     */
    public Prices prices(Collection<String> rows) {
        return prices(rows, Rational.ZERO);
    }

    /** Does the same, and lets the search for integers stop within a gap. A linear program is always solved exactly. */
    public Prices prices(Collection<String> rows, Rational gap) {
        Asked asked = asked();
        Model model = asked.searched();
        List<String> names = known(Inequality.Kind.ROW, rows);
        for (String name : names) {
            if (model.rows().get(model.rowIndex(name).orElseThrow()).sides().equals(Interval.FREE)) {
                throw new IllegalArgumentException("row " + name + " has no finite side, and so no price");
            }
        }
        Sensitivities search = new Sensitivities(model, session, options, threads);
        Findings optimum = session.optimize(
                model,
                gap.signum() < 0 || Relaxations.hasIntegers(model) ? gap : Rational.ZERO,
                options,
                Optimization.reporter(asked, options));
        return new Prices(new Optimization(asked, optimum), names, search.prices(optimum, names));
    }

    /** Finds a conflict if the model is infeasible. */
    public Diagnosis explain() {
        return explain(Inquiry.defaults());
    }

    /** Finds conflicts as the inquiry specifies. Whether integrality is honoured is the workspace's choice. */
    public Diagnosis explain(Inquiry inquiry) {
        return Ellcert.diagnose(model(), inquiry.withIntegrality(!relaxed), options, soFar -> {});
    }

    /** Finds the least change of sides and bounds that makes the model feasible. It does not make that change. */
    public Repair repair(RepairTerms terms) {
        Asked asked = asked();
        return new Repair(asked, Repairer.repair(asked.searched(), terms, options));
    }

    /**
     * Gives each case a {@link #copy} to change and ask, on several threads, and returns the answers in order. Ask this
     * workspace the same question first, so that every case starts from that answer. If a case throws, the others are
     * stopped and that is thrown here. The listeners may be called from any of the threads.
     */
    public <C, R> List<R> forEachCase(List<C> cases, BiFunction<Workspace, ? super C, ? extends R> question) {
        requireNonNull(question, "question");
        List<C> all = List.copyOf(cases);
        AtomicReferenceArray<R> answers = new AtomicReferenceArray<>(all.size());
        Thread caller = Thread.currentThread();
        Workers.forEach(all.size(), threads, k -> {
            if (caller.isInterrupted()) {
                Thread.currentThread().interrupt();
            }
            answers.set(k, question.apply(copy().threads(1), all.get(k)));
        });
        return IntStream.range(0, all.size()).mapToObj(answers::get).toList();
    }
}
