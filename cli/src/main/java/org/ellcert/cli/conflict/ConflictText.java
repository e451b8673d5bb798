package org.ellcert.cli.conflict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.cli.text.InequalityText;
import org.ellcert.cli.text.Layout;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Abridged;

/** A conflict for a person to read, in about 25 lines at most. */
public final class ConflictText {
    private static final int MOST_MEMBERS = 20;
    private static final int MOST_FAMILIES = 12;
    private static final int MOST_IN_A_SENTENCE = 3;
    private static final String ELSEWHERE = "--report and --json list every member.";

    private final ConflictView view;

    public ConflictText(Model model, InfeasibleSubsystem conflict) {
        this(new ConflictView(model, conflict));
    }

    ConflictText(ConflictView view) {
        this.view = view;
    }

    /** Returns a pattern for the names of the leading family, if the conflict is large and has a Farkas proof. */
    public Optional<String> patternWorthRepairing() {
        if (!isLarge() || !view.isWeighted() || view.families.isEmpty()) {
            return Optional.empty();
        }
        String leader = view.leader().name();
        return Optional.of(
                view.leadingFamily().members().size() == 1
                        ? leader
                        : IndexedName.of(leader).pattern());
    }

    /** Returns whether the conflict is too long to list, and is shown by family. */
    private boolean isLarge() {
        return view.conflict.members().size() + view.conflict.background().size() > MOST_MEMBERS;
    }

    /** Returns the description and the table. The subject, such as "The conflict", begins the first sentence. */
    public List<String> lines(String subject) {
        List<String> lines = new ArrayList<>();
        if (isLarge()) {
            lines.add(gist());
        }
        lines.add(headline(subject));
        lines.addAll(Layout.columns(isLarge() ? familyTable() : memberTable(), "  "));
        int hidden = view.families.size() + view.background.size() - MOST_FAMILIES;
        if (isLarge()) {
            lines.add("  " + (hidden > 0 ? "... and " + hidden + " more famil" + (hidden == 1 ? "y. " : "ies. ") : "")
                    + ELSEWHERE);
        }
        integrality().ifPresent(lines::add);
        return lines;
    }

    /** Returns one sentence that names the leading family and those that it conflicts with. */
    public String gist() {
        List<Family> others = Stream.concat(view.families.stream(), view.background.stream())
                .skip(1)
                .toList();
        Stream<Family> rows = others.stream().filter(Family::isOfRows);
        Stream<Family> bounds = others.stream().filter(family -> !family.isOfRows());
        List<String> given = Stream.concat(rows.limit(MOST_IN_A_SENTENCE - 1), bounds)
                .limit(MOST_IN_A_SENTENCE)
                .map(Family::phrase)
                .toList();
        String subject = view.leadingFamily().phrase();
        return (view.leadingFamily().isOfRows() ? subject : "T" + subject.substring(1))
                + (view.leadingFamily().members().size() == 1 ? " cannot be met" : " cannot all be met")
                + (given.isEmpty() ? "" : ", given " + listed(given, others.size())) + ".";
    }

    private static String listed(List<String> items, int total) {
        int last = items.size() - 1;
        if (total > items.size()) {
            return String.join(", ", items) + " and " + (total - items.size()) + " more famil"
                    + (total == items.size() + 1 ? "y" : "ies");
        }
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    String headline(String subject) {
        InfeasibleSubsystem conflict = view.conflict;
        String size = conflict.members().isEmpty()
                ? " consists only of kept rows and bounds: " + Family.census(conflict.background())
                : " has " + Family.census(conflict.members())
                        + (conflict.background().isEmpty()
                                ? ""
                                : ", besides " + Family.census(conflict.background()) + " among those that are kept");
        return subject
                + size
                + (view.isWeighted()
                        ? ". Written as <= and multiplied by their weights, they add up to 0 <= "
                                + Abridged.readable(view.rightSide())
                                + ", in the units of "
                                + InequalityText.shortName(view.leader().name()) + ":"
                        : ". They have a solution only if integrality is ignored:");
    }

    Optional<String> integrality() {
        List<String> integers = view.conflict.integers();
        Collection<List<String>> families = Family.ofNames(integers);
        return integers.isEmpty()
                ? Optional.empty()
                : Optional.of("It needs " + ProofText.count(integers.size(), "variable") + " to be integer: "
                        + listed(
                                families.stream()
                                        .limit(MOST_FAMILIES)
                                        .map(names -> InequalityText.shortName(IndexedName.summary(names)))
                                        .toList(),
                                families.size())
                        + ".");
    }

    private List<List<String>> memberTable() {
        List<List<String>> table = new ArrayList<>();
        table.add(
                view.isWeighted()
                        ? List.of("weight", "inequality", "where", view.shortfallTitle())
                        : List.of("inequality", "where"));
        view.families.forEach(family -> family.members().forEach(side -> table.add(member(side, false))));
        view.background.forEach(family -> family.members().forEach(side -> table.add(member(side, true))));
        return table;
    }

    private List<String> member(Inequality side, boolean kept) {
        String inequality = InequalityText.inequality(view.model, side);
        String place = InequalityText.place(view.model, side);
        return view.isWeighted()
                ? List.of(
                        Abridged.readable(view.weight(side)),
                        inequality,
                        place,
                        kept ? "(kept)" : Abridged.readable(view.shortfall(side)))
                : List.of(inequality, place + (kept ? " (kept)" : ""));
    }

    private List<List<String>> familyTable() {
        return Stream.of(
                        Stream.of(
                                view.isWeighted()
                                        ? List.of("family", "members", "first at", "weights", "adds to the right side")
                                        : List.of("family", "members", "first at")),
                        view.families.stream().map(family -> family(family, "")),
                        view.background.stream().map(family -> family(family, ", kept")))
                .flatMap(rows -> rows)
                .limit(1 + MOST_FAMILIES)
                .toList();
    }

    private List<String> family(Family family, String remark) {
        List<String> cells = new ArrayList<>(List.of(
                InequalityText.shortName(family.label()),
                family.size() + remark,
                InequalityText.place(view.model, family.members().get(0))));
        if (view.isWeighted()) {
            cells.addAll(List.of(view.weights(family), Abridged.readable(view.rightSide(family))));
        }
        return cells;
    }

    /** Returns whether the conflict is proved to be an IIS. If the effort was capped, it says how to lift the cap. */
    public String whatIsProved(boolean bounded) {
        InfeasibleSubsystem conflict = view.conflict;
        if (conflict.members().isEmpty() && conflict.integers().isEmpty()) {
            return "Proved infeasible. The kept rows and bounds conflict among themselves.";
        }
        if (!conflict.isIrreducible()) {
            return "Proved infeasible, but not proved irreducible"
                    + (bounded
                            ? " within the default effort. With --insist, explain continues until it is, which can take very long."
                            : ".");
        }
        return "Proved infeasible, and irreducible (an IIS): "
                + (conflict.members().size()
                                        + conflict.background().size()
                                        + conflict.integers().size()
                                == 1
                        ? "it is one inequality."
                        : "without any one of these" + (conflict.background().isEmpty() ? "" : " that is not kept")
                                + (conflict.integers().isEmpty() ? "" : ", or any one integrality condition")
                                + ", the rest have a solution"
                                + ProofText.leftOut(ProofText.leftOutOf(
                                        view.model, !conflict.integers().isEmpty())) + ".");
    }
}
