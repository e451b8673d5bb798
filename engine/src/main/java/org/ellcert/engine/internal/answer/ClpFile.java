package org.ellcert.engine.internal.answer;

import static org.ellcert.engine.internal.answer.AnswerReader.isCount;
import static org.ellcert.engine.internal.answer.AnswerReader.nextLine;
import static org.ellcert.engine.internal.answer.AnswerReader.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.Answer;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;

/** What Clp and CBC write for {@code -solution}: a status, then lines of index, name, value and dual value. */
final class ClpFile {
    private record Entry(int index, String name, String value, int line) {}

    private ClpFile() {}

    static Answer read(Lines lines, Entries point) throws InputException {
        String heading = nextLine(lines, "its status");
        String status = heading.substring(0, heading.indexOf(" - objective value"));
        List<Entry> entries = new ArrayList<>();
        boolean pastRows = false;
        while (lines.next()) {
            Entry entry = entry(lines);
            // With -printingOptions all the rows come first, and only the index starting again shows their end.
            if (!pastRows && !entries.isEmpty() && entry.index <= entries.get(entries.size() - 1).index) {
                pastRows = true;
                entries.clear();
            }
            entries.add(entry);
        }
        for (Entry entry : entries) {
            point.add(entry.name, entry.value, entry.line);
        }
        if (status.startsWith("Optimal")) {
            return new Answer.Point(point.values());
        }
        return status.equals("Infeasible") || status.equals("Integer infeasible")
                ? new Answer.Claim(Verdict.INFEASIBLE)
                : new Answer.NoClaim(status);
    }

    private static Entry entry(Lines lines) throws InputException {
        String[] fields = words(lines.text().replaceFirst("^\\s*\\*\\*", ""));
        if (fields.length < 4 || !isCount(fields[0])) {
            throw lines.error("expected an index, a name, a value and a dual value");
        }
        String name = String.join(" ", Arrays.asList(fields).subList(1, fields.length - 2));
        return new Entry(Integer.parseInt(fields[0]), name, fields[fields.length - 2], lines.number());
    }
}
