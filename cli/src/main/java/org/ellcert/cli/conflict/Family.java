package org.ellcert.cli.conflict;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ellcert.cli.text.InequalityText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.verify.model.Inequality;

/** The sides of rows whose names have the same stem, or the lower or the upper bounds of such variables. */
record Family(List<Inequality> members) {
    /** Groups sides, in the order of each family's first member. */
    static List<Family> of(Collection<Inequality> sides) {
        return grouped(
                        sides,
                        side -> List.of(
                                side.kind() == Inequality.Kind.ROW ? side.kind() : side.side(),
                                IndexedName.of(side.name()).stem()))
                .stream()
                .map(Family::new)
                .toList();
    }

    /** Groups names by their stems. */
    static Collection<List<String>> ofNames(Collection<String> names) {
        return grouped(names, name -> IndexedName.of(name).stem());
    }

    private static <T> Collection<List<T>> grouped(Collection<T> items, Function<T, Object> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    boolean isOfRows() {
        return members.get(0).kind() == Inequality.Kind.ROW;
    }

    String label() {
        return IndexedName.summary(members.stream().map(Inequality::name).toList());
    }

    /** Returns a phrase such as {@code 168 upper bounds}. */
    String size() {
        return ProofText.count(
                members.size(), isOfRows() ? "row" : members.get(0).side() + " bound");
    }

    /** Returns its name within a sentence. */
    String phrase() {
        return (isOfRows() ? "" : "the " + members.get(0).side() + (members.size() == 1 ? " bound on " : " bounds on "))
                + InequalityText.shortName(label());
    }

    /** Returns a phrase such as {@code 3 rows and 1 bound}. */
    static String census(Collection<Inequality> sides) {
        long rows = sides.stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .map(Inequality::name)
                .distinct()
                .count();
        long bounds = sides.stream()
                .filter(side -> side.kind() != Inequality.Kind.ROW)
                .count();
        return (rows > 0 ? ProofText.count(rows, "row") : "")
                + (rows > 0 && bounds > 0 ? " and " : "")
                + (bounds > 0 ? ProofText.count(bounds, "bound") : "");
    }
}
