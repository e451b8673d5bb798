package org.ellcert.verify.internal.read;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.jspecify.annotations.Nullable;

/** Reads MPS in one pass, section by section. A line that makes no sense cut at blanks is cut at the fixed columns. */
public final class MpsReader {
    private enum Section {
        NAME("NAME"),
        OBJECTIVE_SETTING("OBJSENSE", "OBJSENCE", "OBJNAME", "REFROW"),
        ROWS("ROWS", "LAZYCONS", "DELAYEDROWS"),
        CUTS("USERCUTS", "MODELCUTS"),
        COLUMNS("COLUMNS"),
        RHS("RHS"),
        RANGES("RANGES"),
        BOUNDS("BOUNDS"),
        OBJECTIVE_TERMS("QUADOBJ", "QMATRIX", "PWLOBJ"),
        QUADRATIC("QCMATRIX", "QSECTION"),
        CONE("CSECTION"),
        SOS("SOS", "SETS"),
        INDICATORS("INDICATORS"),
        GENERAL("GENCONS", "PWLNAM", "PWLCON"),
        SCENARIOS("SCENARIOS"),
        ENDATA("ENDATA");

        private final String keywords;

        Section(String... keywords) {
            this.keywords = String.join(" ", keywords);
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
    private final Set<Section> seen = EnumSet.noneOf(Section.class);
    private Section section = Section.NAME;
    private boolean fixed;

    private MpsReader(Lines lines, NumberReading reading, boolean fixed) {
        this.draft = new ModelDraft(lines, reading);
        this.lines = lines;
        this.fields = new MpsFields(draft);
        this.records = new MpsRecords(draft, fields);
        this.bounds = new MpsBounds(draft, fields);
        this.fixed = fixed;
    }

    /** With {@code fixed}, the columns are tried before the blanks from the first line on. */
    public static Model read(Lines lines, NumberReading reading, boolean fixed) throws InputException {
        return new MpsReader(lines, reading, fixed).read();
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
        if (nextRecord()) {
            draft.warn(Rule.TEXT_AFTER_END, "the text after ENDATA is not read");
        }
        while (lines.next()) {
            // Read on, for a gzip file's checksum comes last.
        }
        records.finish();
        bounds.finish();
        return draft.build();
    }

    private boolean nextRecord() throws InputException {
        while (lines.next()) {
            if (lines.bytes()[lines.start()] != '*') {
                fields.splitAtBlanks();
                if (fields.count() > 0) {
                    return true;
                }
            }
        }
        return false;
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
        switch (opened) {
            case QUADRATIC -> {
                if (fields.count() > 1) {
                    records.relaxRow(1, "quadratic");
                } else if (fields.keyword(0).equals("QCMATRIX")) {
                    throw lines.error("QCMATRIX needs the name of a row");
                }
            }
            case SCENARIOS -> draft.warn(Rule.SCENARIOS, "scenarios are not read; the verdict is the base model's");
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

    /** Changes nothing unless the whole line makes sense. */
    private void record() throws InputException {
        if (fields.count() == 0) {
            return;
        }
        boolean loneWord = fields.count() == 1 && fields.start(0) == lines.start();
        if (loneWord && section != Section.OBJECTIVE_SETTING) {
            throw lines.error("unknown section " + fields.quoted(0));
        }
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
            case INDICATORS -> {
                if (fields.count() != 4) {
                    throw lines.error("expected IF, a row, a column and 0 or 1");
                }
                records.relaxRow(1, "indicator");
            }
            case CONE -> draft.relax("conic");
            case SOS -> draft.relax("SOS");
            case GENERAL -> draft.relax("general constraint");
            default -> {}
        }
    }
}
