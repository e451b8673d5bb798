package org.ellcert.verify.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ellcert.verify.model.Disjunction;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** A special ordered set while its file is being read. */
final class SetDraft {
    private record Member(int variable, Rational weight) {}

    private final String name;
    private final int type;
    private final List<Member> members = new ArrayList<>();

    SetDraft(String name, int type) {
        this.name = name;
        this.type = type;
    }

    /** A member without a weight follows the one before it. */
    void add(VariableDraft variable, @Nullable Rational weight) {
        Rational last = members.isEmpty() ? Rational.ZERO : members.get(members.size() - 1).weight;
        members.add(new Member(variable.position, weight != null ? weight : last.add(Rational.ONE)));
    }

    Disjunction build() {
        return new Disjunction.OrderedSet(
                name,
                type,
                members.stream()
                        .sorted(Comparator.comparing(Member::weight))
                        .map(Member::variable)
                        .toList());
    }
}
