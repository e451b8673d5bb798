package org.ellcert.verify.internal.read;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads MPS in one pass, section by section. Each line is first parsed as free format. If that fails, it is parsed as
 * fixed format, in which names may contain blanks. Once that has succeeded, fixed format is tried first.
 */
public final class MpsReader {
    private enum Section {
        NAME("NAME"),
        OBJECTIVE_SETTING("OBJSENSE OBJSENCE OBJNAME REFROW"),
        ROWS("ROWS LAZYCONS DELAYEDROWS"),
        CUTS("USERCUTS MODELCUTS"),
        COLUMNS("COLUMNS"),
        RHS("RHS"),
        RANGES("RANGES"),
        BOUNDS("BOUNDS"),
        OBJECTIVE_TERMS("QUADOBJ QMATRIX PWLOBJ"),
        QUADRATIC("QCMATRIX QSECTION"),
        CONE("CSECTION"),
        SOS("SOS SETS"),
        INDICATORS("INDICATORS"),
        GENERAL("GENCONS PWLNAM PWLCON"),
        SCENARIOS("SCENARIOS"),
        ENDATA("ENDATA");

        private final String keywords;

        Section(String keywords) {
            this.keywords = keywords;
        }
    }

    private static final Map<String, Section> SECTIONS = new HashMap<>();

    static {
        for (Section section : Section.values()) {
            for (String keyword : section.keywords.split(" ", -1)) {
                SECTIONS.put(keyword, section);
            }
        }
    }

    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private final MpsRecords records;
    private final MpsBounds bounds;
    private final MpsDisjunctions disjunctions;
    private final Set<Section> seen = EnumSet.noneOf(Section.class);
    private Section section = Section.NAME;
    private boolean fixed;

    /** The keyword that opened the section. */
    private String keyword = "";

    /** The row that QCMATRIX or QSECTION names. */
    private @Nullable RowDraft quadraticRow;

    /** Whether a section such as OBJSENSE has had its one value, which may stand in the first column. */
    private boolean hasSetting;

    private MpsReader(ModelDraft draft, boolean fixed) {
        this.draft = draft;
        this.lines = draft.lines;
        this.fields = new MpsFields(draft);
        this.disjunctions = new MpsDisjunctions(draft, fields);
        this.records = new MpsRecords(draft, fields, disjunctions);
        this.bounds = new MpsBounds(draft, fields);
        this.fixed = fixed;
    }

    /** Reads a model. With {@code fixed}, fixed format is tried before free format from the first line on. */
    public static Model read(ModelDraft draft, boolean fixed) throws InputException {
        return new MpsReader(draft, fixed).read();
    }

    /** Returns whether a file that starts with this word, in capitals, is MPS. */
    static boolean opensWith(String word) {
        return word.startsWith("*") || SECTIONS.containsKey(word);
    }

    private Model read() throws InputException {
        while (section != Section.ENDATA) {
            if (!nextRecord()) {
                throw lines.error("the file ends without ENDATA: it is truncated");
            }
            Section opened = header();
            if (opened == null) {
                data();
            } else {
                open(opened);
            }
        }
        afterEnd();
        records.finish();
        bounds.finish();
        return draft.build();
    }

    /** Some files end in notes, or in a section of branching priorities. Any part of a model there is refused. */
    private void afterEnd() throws InputException {
        int endLine = lines.number();
        for (boolean first = true; nextRecord(); first = false) {
            Section opened = header();
            if ((opened != null && !(first && opened == Section.ENDATA)) || (first && fields.namesRowOrColumn())) {
                throw lines.error("the model goes on after ENDATA on line " + endLine + "; move that line to the end");
            }
            if (first) {
                draft.warn(Rule.TEXT_AFTER_END, "the text after ENDATA is not read");
            }
        }
    }

    private boolean nextRecord() throws InputException {
        while (lines.next()) {
            if (lines.bytes()[lines.start()] != '*') {
                fields.splitAtBlanks();
                if (fields.count() > 0 && !isIndentedComment()) {
                    return true;
                }
            } else if (seen.isEmpty()) {
                draft.author = draft.author.or(Author.ofMpsComment(lines.text()));
                draft.objective.comment(lines.start());
            }
        }
        return false;
    }

    /** A star that is not in the first column opens a comment for some solvers, and a column's name for others. */
    private boolean isIndentedComment() {
        if (lines.bytes()[fields.start(0)] != '*') {
            return false;
        }
        if (fields.count() < 3 || draft.findRow(fields.start(1), fields.end(1)) == null) {
            return true;
        }
        boolean named = fields.end(0) - fields.start(0) > 1
                && section.compareTo(Section.COLUMNS) >= 0
                && section.compareTo(Section.RANGES) <= 0;
        // Xpress calls its set *RHS*.
        if (named && section != Section.COLUMNS && lines.bytes()[fields.end(0) - 1] == '*') {
            return false;
        }

        draft.warn(
                named ? Rule.COMMENT_MARK_AS_NAME : Rule.DOUBTFUL_COMMENT,
                named
                        ? fields.quoted(0) + " is read as a name; to make the line a comment, put the * first on it"
                        : "this line is read as a comment, though its * is not in the first column");
        return !named;
    }

    /** Free MPS may start data in the first column, and a row or column may be named like a section. */
    private @Nullable Section header() {
        boolean indented = fields.start(0) > lines.start();
        if (indented && fields.count() > 1 && !seen.isEmpty()) {
            return null;
        }
        Section named = SECTIONS.get(fields.keyword(0));
        boolean takesWords = named == Section.CONE || (named == Section.NAME && !seen.contains(Section.ROWS));
        return takesWords || fields.count() <= 2 ? named : null;
    }

    private void open(Section opened) throws InputException {
        boolean preamble = opened.compareTo(Section.ROWS) <= 0;
        if (!preamble && !seen.contains(Section.ROWS)) {
            throw lines.error("the ROWS section must come before " + fields.keyword(0));
        }
        section = opened;
        seen.add(opened);
        keyword = fields.keyword(0);
        quadraticRow = null;
        hasSetting = false;
        switch (opened) {
            case OBJECTIVE_SETTING -> {
                if (fields.count() > 1) {
                    objectiveSetting(1);
                }
            }
            case QUADRATIC -> {
                if (fields.count() > 1) {
                    quadraticRow = records.relaxQuadraticRow();
                } else if (fields.keyword(0).equals("QCMATRIX")) {
                    throw lines.error("QCMATRIX needs the name of a row");
                }
            }
            case SCENARIOS -> draft.skipScenarios();
            default -> {}
        }
    }

    private void data() throws InputException {
        if (fixed && !fields.splitAtColumns()) {
            fields.splitAtBlanks();
        }
        try {
            record();
        } catch (InputException first) {
            if (fixed) {
                fields.splitAtBlanks();
            } else if (!fields.splitAtColumns()) {
                throw first;
            }
            try {
                record();
            } catch (InputException second) {
                throw first;
            }
            fixed = true;
        }
    }

    /**
     * Reads one data line. It changes the model only if the whole line is valid, so a failed attempt can be repeated in
     * the other format.
     */
    private void record() throws InputException {
        if (fields.count() == 0) {
            return;
        }
        boolean loneWord = fields.count() == 1 && fields.start(0) == lines.start();
        if (loneWord && (section != Section.OBJECTIVE_SETTING || hasSetting)) {
            throw lines.error("unknown section " + fields.quoted(0));
        }
        draft.objective.comments.takeField(fields.start(fields.count() - 1), fields.end(fields.count() - 1));
        switch (section) {
            case NAME -> throw lines.error("expected an MPS section such as ROWS, but found " + fields.quoted(0));
            case ROWS -> records.row();
            case CUTS -> {
                records.row().kept = false;
                draft.relax("user cut");
            }
            case COLUMNS -> records.column();
            case RHS -> records.rightSides();
            case RANGES -> records.ranges();
            case BOUNDS -> bounds.bound();
            case INDICATORS -> disjunctions.indicator();
            case CONE -> draft.relax("conic");
            case SOS -> disjunctions.setLine();
            case GENERAL -> draft.relax("general constraint");
            case OBJECTIVE_SETTING -> objectiveSetting(0);
            case OBJECTIVE_TERMS, QUADRATIC -> nonlinearTerm();
            default -> {}
        }
    }

    private void objectiveSetting(int field) throws InputException {
        if (hasSetting && fields.count() > 1) {
            throw lines.error(
                    keyword + " has its value already, so expected another section, but found " + fields.quoted(0));
        }
        hasSetting = true;
        String text = lines.text(fields.start(field), fields.end(fields.count() - 1));
        if (keyword.equals("OBJNAME")) {
            records.nameObjective(text);
        } else if (!keyword.equals("REFROW")) {
            draft.objective.sense(text);
        }
    }

    private void nonlinearTerm() {
        if (!keyword.equals("PWLOBJ") && fields.count() == 3) {
            bounds.inQuadraticTerm(draft.variable(fields.text(0)));
            bounds.inQuadraticTerm(draft.variable(fields.text(1)));
        }
        if (quadraticRow != null) {
            records.quadraticTerm(quadraticRow);
        } else {
            draft.objective.refuse("the objective is " + (keyword.equals("PWLOBJ") ? "piecewise linear" : "quadratic"));
        }
    }
}
