package org.ellcert.verify.internal.read;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;
import org.jspecify.annotations.Nullable;

/** Tells the keywords of an LP file from variables that are spelled like them. */
final class LpSections {
    enum Section {
        OBJECTIVE("minimize,minimise,minimum,min,maximize,maximise,maximum,max"),
        CONSTRAINTS("subject to,such that,st,s.t.,st.,s.t,subjectto"),
        LAZY("lazy constraints"),
        CUTS("user cuts"),
        BOUNDS("bounds,bound"),
        INTEGERS("general,generals,gen,integer,integers,int"),
        BINARIES("binary,binaries,bin"),
        SEMI("semi-continuous,semicontinuous,semi,semis"),
        SOS("sos,sos1,sos2"),
        GENERAL("general constraints,general constraint,general constrs,gen cons,gencons,g.c.,pwl"),
        OBJECTIVE_TERMS("pwlobj"),
        SCENARIO("scenario"),
        END("end");

        private final String keywords;

        Section(String keywords) {
            this.keywords = keywords;
        }
    }

    private static final int LONGEST_WORD = "semi-continuous".length();
    private static final Map<String, Section> SECTIONS = new HashMap<>();

    static {
        for (Section section : Section.values()) {
            for (String keyword : section.keywords.split(",", -1)) {
                SECTIONS.put(keyword, section);
            }
        }
    }

    private final ModelDraft draft;
    private final Lines lines;
    private final LpTokens tokens;
    private int keywordEnd;

    LpSections(ModelDraft draft, LpTokens tokens) {
        this.draft = draft;
        this.lines = draft.lines;
        this.tokens = tokens;
    }

    /** Returns whether a word, in lower case, is or starts a keyword. */
    static boolean isKeyword(String word) {
        return SECTIONS.containsKey(word) || word.equals("subject") || word.equals("such");
    }

    /** Returns the section that the current token opens, if it does. */
    @Nullable
    Section peek() {
        Section section = tokens.kind() == LpTokens.Kind.NAME ? spelled() : null;
        if (section == null) {
            return null;
        }
        int following = lines.skipBlanks(keywordEnd);
        if (tokens.start() == lines.start() && tokens.endsLine(following)) {
            return section;
        }
        boolean oneWord = keywordEnd == tokens.end();
        if (oneWord && draft.findVariable(tokens.start(), tokens.end()) != null) {
            return null;
        }
        // These three may be followed by an expression on the same line.
        boolean takesSign = section == Section.OBJECTIVE || section == Section.CONSTRAINTS || section == Section.BOUNDS;
        boolean usedAsName = (takesSign ? ":<>=" : ":<>=+-").indexOf(tokens.at(following)) >= 0
                || lines.spells(following, lines.wordEnd(following), "free");
        return oneWord && usedAsName ? null : section;
    }

    private @Nullable Section spelled() {
        int wordEnd = lines.wordEnd(tokens.start());
        int second = lines.skipBlanks(wordEnd);
        keywordEnd = lines.wordEnd(second);
        Section section = SECTIONS.get(word(tokens.start(), wordEnd) + " " + word(second, keywordEnd));
        if (section == null) {
            keywordEnd = lines.spells(tokens.start(), wordEnd, "semi-continuous") ? wordEnd : tokens.end();
            section = SECTIONS.get(word(tokens.start(), keywordEnd));
        }
        return section;
    }

    private String word(int start, int end) {
        String word = end - start > LONGEST_WORD ? "" : lines.text(start, end).toLowerCase(Locale.ROOT);
        return word.equals("to:") ? "to" : word;
    }

    /** Moves past the keyword that {@link #peek} has just found. */
    void skipKeyword() throws InputException {
        tokens.advanceFrom(keywordEnd);
    }

    /** Returns whether the current section has more to read. */
    boolean continues() {
        return tokens.kind() != LpTokens.Kind.END_OF_FILE && peek() == null;
    }
}
