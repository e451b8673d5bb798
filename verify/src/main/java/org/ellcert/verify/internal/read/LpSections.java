package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;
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
        SEMI("semi-continuous,semi continuous,semicontinuous,semi,semis"),
        SOS("sos,sos1,sos2"),
        GENERAL("general constraints,general constraint,general constrs,gen cons,gencons,g.c.,pwl"),
        OBJECTIVE_TERMS("pwlobj"),
        SCENARIO("scenario"),
        END("end");

        private final String keywords;

        Section(String keywords) {
            this.keywords = keywords;
        }

        /** Returns whether its statements are bare names, which nothing but their place tells from keywords. */
        boolean listsNames() {
            return this == INTEGERS || this == BINARIES || this == SEMI;
        }

        /** Returns whether its first statement may start with a sign. */
        boolean takesSign() {
            return compareTo(BOUNDS) <= 0;
        }
    }

    private static final int LONGEST_WORD = "semi-continuous".length();

    /** The only keywords that PuLP writes from its first list of names on, apart from End. */
    private static final Set<String> PULP_KEYWORDS = Set.of("Generals", "Binaries", "SOS");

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

    // The section being read, and how its keyword was written.
    private @Nullable Section current;
    private String keyword = "";
    private int indentation;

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
    Section peek() throws InputException {
        boolean mayBeOne = tokens.kind() == LpTokens.Kind.NAME && tokens.end() - tokens.start() <= LONGEST_WORD;
        Section section = mayBeOne ? spelled() : null;
        if (section == null) {
            return null;
        }
        boolean oneWord = keywordEnd == tokens.end();
        if (oneWord && tokens.following() == ':') {
            return beforeColon(section);
        }
        boolean known = draft.findVariable(tokens.start(), tokens.end()) != null;
        if (known && current != null && current.listsNames()) {
            return amongNames(section);
        }
        if (!oneWord) {
            return section;
        }
        if (!standsAlone()) {
            String rest = lines.text(keywordEnd, lines.end());
            boolean declaredFree = current == Section.BOUNDS && rest.strip().equalsIgnoreCase("free");
            return known || declaredFree || startsStatement(section, rest) ? null : section;
        }
        return (known && isIndented()) || startsStatement(section, nextLine()) ? null : section;
    }

    /** Returns whether what follows a word makes it the first variable of a row or a bound. */
    private boolean startsStatement(Section section, String rest) {
        String text = rest.strip();
        if (text.isEmpty()) {
            return false;
        }
        if (text.charAt(0) == '+' || text.charAt(0) == '-') {
            return !section.takesSign() || section == current || (section == Section.OBJECTIVE && current != null);
        }
        return "<>=".indexOf(text.charAt(0)) >= 0;
    }

    /** A word with a colon is a row's label, unless no row can stand there. */
    private @Nullable Section beforeColon(Section section) throws InputException {
        keywordEnd = lines.skipBlanks(keywordEnd) + 1;
        if (!standsAlone()) {
            return null;
        }
        if (section == Section.BOUNDS && current != Section.OBJECTIVE) {
            throw lines.error(quote(tokens.restOfLine())
                    + " may open the bounds or name a row; take away the colon, or put the row on this line");
        }
        return current == null || (section == Section.CONSTRAINTS && current == Section.OBJECTIVE) ? section : null;
    }

    /**
     * In a list of names, a word may be both a keyword and a variable. Indentation decides which it is; if that does
     * not settle it, the file is refused.
     */
    private @Nullable Section amongNames(Section section) throws InputException {
        if (!tokens.isFirstOnLine() || isIndented()) {
            return null;
        }
        String next = nextLine();
        if (section == Section.END) {
            return standsAlone() && next.isEmpty() ? section : null;
        }
        String word = lines.text(tokens.start(), tokens.end());
        if (draft.author == Author.PULP && PULP_KEYWORDS.contains(keyword) && !PULP_KEYWORDS.contains(word)) {
            return null;
        }
        if (standsAlone() && next.length() - next.stripLeading().length() > tokens.indentation()) {
            return section;
        }
        throw lines.error(quote(word) + " may be the variable of that name or the start of a section; "
                + "indent the names in this list, or rename the variable");
    }

    private boolean standsAlone() {
        return tokens.isFirstOnLine() && tokens.endsLine(lines.skipBlanks(keywordEnd));
    }

    /** Returns whether the current token stands further right than its section's keyword. */
    boolean isIndented() {
        return tokens.indentation() > indentation;
    }

    /** Returns the next line that is no comment, or nothing at the end of the file. */
    private String nextLine() throws InputException {
        for (int k = 0; ; k++) {
            String line = lines.peek(k);
            if (line == null || !line.stripLeading().startsWith("\\")) {
                return line == null ? "" : line;
            }
        }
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
    void enter(Section section) throws InputException {
        current = section;
        keyword = lines.text(tokens.start(), keywordEnd);
        indentation = tokens.isFirstOnLine() ? tokens.indentation() : indentation;
        tokens.advanceFrom(keywordEnd);
    }

    /** Returns the current section's keyword, as written. */
    String keyword() {
        return keyword;
    }

    /** Returns the section whose keyword is all of a line, if there is one. */
    static @Nullable Section named(String line) {
        return SECTIONS.get(
                line.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").replaceFirst(" ?:$", ""));
    }

    /** Returns whether the current section has more to read. */
    boolean continues() throws InputException {
        return tokens.kind() != LpTokens.Kind.END_OF_FILE && peek() == null;
    }
}
