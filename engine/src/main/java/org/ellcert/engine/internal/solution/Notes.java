package org.ellcert.engine.internal.solution;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.text.Lines;

/** All that the reader of a solution file notes as it goes, from which the {@link Reading} is made. */
final class Notes {
    static final String BASIS = "the basis";
    static final String BOUNDS = "its copy of the bounds and sides";

    final Model model;
    final Lines lines;
    final Entries point;
    final Listing listing;
    final ObjectiveClaims claims;

    private List<String> columnsInOrder;
    private Optional<Printing> printing = Optional.empty();
    private boolean listsEveryVariable;
    private Status status = Status.STOPPED;
    private String statusWords = "";
    private Optional<String> infinite = Optional.empty();
    private Optional<String> doubt = Optional.empty();
    private Optional<String> hint = Optional.empty();
    private Optional<String> obstacle = Optional.empty();
    private boolean leftOut;
    private boolean mayBeIterate;
    private final Set<String> unchecked = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

    Notes(Model model, Lines lines) {
        this.model = model;
        this.lines = lines;
        columnsInOrder = model.variables().stream().map(Variable::name).toList();
        listing = new Listing(model);
        claims = new ObjectiveClaims(model);
        point = new Entries(this, Inequality.Kind.VARIABLE);
    }

    void printedAs(Printing format) {
        printing = printing.or(() -> Optional.of(format));
    }

    /** Notes the text of a value, which may have more digits than its format is known to keep. */
    void shows(String number) {
        printing = printing.map(format -> format.showing(number));
    }

    /** Notes that the format leaves out no zero, so that a variable which the file lacks was not in the solver's model. */
    void listsEveryVariable() {
        listsEveryVariable = true;
    }

    /**
     * Takes a status in any solver's words, and returns what the file's statuses claim so far. One that claims
     * something counts before one that does not.
     */
    Status status(String words) throws InputException {
        Status next = Status.of(words);
        if (next.contradicts(status)) {
            throw lines.error("the status " + quote(words.strip()) + " contradicts the earlier " + quote(statusWords));
        }
        if (next == Status.UNREAD) {
            obstacle("its status " + quote(words.strip()) + " is not one that ellcert knows");
        }
        if (statusWords.isEmpty() || status.compareTo(Status.FEASIBLE) > 0 || next.compareTo(Status.FEASIBLE) < 0) {
            status = next;
            statusWords = words.strip();
            claims.claim(status);
        }
        return status;
    }

    /** Returns the point, if the solver vouches for the values, and otherwise what the status says by itself. */
    Statement pointOrStatus(boolean vouched) {
        return vouched && status != Status.INFEASIBLE
                ? point.point()
                : status.alone(statusWords.isEmpty() ? "no status" : statusWords);
    }

    /** Checks the number of columns in a format without names. The solver may not have had those that a writer added. */
    void requireColumns(int count) throws InputException {
        List<String> declared = columnsInOrder.stream()
                .filter(name -> !AddedVariables.isWriters(name))
                .toList();
        if (count != columnsInOrder.size() && count != declared.size()) {
            throw lines.error("the solution has " + count + " columns, but the model has " + columnsInOrder.size()
                    + " variables");
        }
        columnsInOrder = count == declared.size() ? declared : columnsInOrder;
        listsEveryVariable();
    }

    List<String> columnsInOrder() {
        return columnsInOrder;
    }

    void matchedByPosition() {
        hint = Optional.of(lines.source() + ": this file lacks the model's names, so its columns are matched by "
                + "position; the solver must have read the same file, or the variables may be in another order");
    }

    /** Notes that the solver writes this format, which has no status, in the same way when it finds no solution. */
    void mayBeIterate() {
        mayBeIterate = statusWords.isEmpty();
    }

    void infinite(String variable) {
        infinite = infinite.or(() -> Optional.of(variable));
    }

    /** Notes a variable that is in the file, but not in the model. */
    void leaveOut(int line, String adder, String name) {
        if (!leftOut) {
            warn(
                    line,
                    "the variables that " + adder + " added to the model, such as " + quote(name) + ", are left out");
        }
        leftOut = true;
    }

    /** Notes why these values may not be the solver's point. */
    void doubt(String reason) {
        doubt = Optional.of(lines.source() + ": " + reason);
    }

    void obstacle(String reason) {
        obstacle = obstacle.or(() -> Optional.of(reason));
    }

    void unchecked(String what) {
        unchecked.add(what);
    }

    void warn(int line, String text) {
        warnings.add(lines.source() + ":" + line + ": " + text);
    }

    /** Returns what the model forces on the variables that the file omits, where an omission need not mean zero. */
    Map<String, Rational> implied() {
        return AddedVariables.implied(
                model, point.values(), name -> listsEveryVariable || AddedVariables.isWriters(name));
    }

    Reading reading(Statement read) {
        Statement statement = read;
        Set<String> supplied = Set.of();
        if (read instanceof Statement.Point && infinite.isPresent()) {
            statement = new Statement.Claim(Verdict.FEASIBLE);
            if (claims.kind() != ObjectiveClaims.Kind.UNBOUNDED) {
                obstacle("its point cannot be checked, since " + infinite.get() + " is infinite");
            }
            unchecked("the point, in which " + infinite.get() + " is infinite");
        } else if (read instanceof Statement.Point) {
            supplied = complete();
            statement = point.point();
            if (status == Status.STOPPED && !statusWords.isEmpty()) {
                unchecked("the status " + quote(statusWords) + ", which claims no optimum");
            }
        } else if (!point.values().isEmpty()) {
            unchecked("the values, which its status does not call a solution");
        }
        Figures figures = listing.figures(supplied, this::unchecked);
        return new Reading(
                statement,
                printing,
                doubt,
                hint,
                List.copyOf(warnings),
                claims,
                figures,
                mayBeIterate,
                List.copyOf(unchecked),
                obstacle);
    }

    /** Adds the implied values to the point, and returns the variables that the solver cannot have had. */
    private Set<String> complete() {
        Map<String, Rational> implied = implied();
        implied.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .findFirst()
                .ifPresent(first -> warnings.add(lines.source() + ": it omits variables that a writer seems to have "
                        + "added, so they get the values that the model implies, such as " + first.getKey() + " = "
                        + Abridged.number(first.getValue())));
        implied.values().removeIf(value -> value.signum() == 0 && !listsEveryVariable);
        point.values().putAll(implied);
        model.variables().stream()
                .map(Variable::name)
                .filter(name -> listsEveryVariable && !point.values().containsKey(name))
                .findFirst()
                .ifPresent(name -> doubt("it lacks " + quote(name) + ", although this format lists every variable, "
                        + "so the solver had another model; --complete looks for the missing values"));
        return implied.keySet();
    }
}
