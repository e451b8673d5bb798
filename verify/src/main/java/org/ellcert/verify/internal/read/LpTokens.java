package org.ellcert.verify.internal.read;

import java.util.regex.Pattern;
import org.ellcert.verify.internal.kernel.numerals.NumberParser;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Lines;

/** The tokens of an LP file, one at a time, as spans of the current line. */
final class LpTokens {
    enum Kind {
        NAME,
        NUMBER,
        PLUS,
        MINUS,
        COMPARISON,
        ARROW,
        OPEN,
        CLOSE,
        TIMES,
        OTHER,
        END_OF_FILE
    }

    /** A comparison with nothing but a number after it on its line. */
    private static final Pattern LONE_RIGHT_SIDE =
            Pattern.compile("(?i)\\s*[<>=]+[\\s+-]*([0-9.][0-9./]*([ed][+-]?[0-9]+)?|inf|infinity)?\\s*(\\\\.*)?");

    private static final String OPERATORS = " \t+-*^<>=:]\\";
    private static final boolean[] ENDS_NAME = new boolean[256];

    static {
        for (int k = 0; k < OPERATORS.length(); k++) {
            ENDS_NAME[OPERATORS.charAt(k)] = true;
        }
    }

    private final ModelDraft draft;
    private final Lines lines;
    private Kind kind = Kind.OTHER;
    private Sense sense = Sense.EQUAL;
    private int start;
    private int end;
    private boolean firstOnLine;
    private int linesWithTokens;

    /** The label of the row being read, for messages; empty if there is none. */
    String rowName = "";

    LpTokens(ModelDraft draft) throws InputException {
        this.draft = draft;
        this.lines = draft.lines;

        skipLine();
    }

    void advance() throws InputException {
        advanceFrom(end);
    }

    /** Moves to the first token at or after a position of this line. */
    void advanceFrom(int position) throws InputException {
        start = lines.skipBlanks(position);
        firstOnLine = endsLine(start);
        if (firstOnLine && !startsToken()) {
            skipLine();
        } else {
            scan();
        }
    }

    /** Moves to the first token of a later line. */
    void skipLine() throws InputException {
        firstOnLine = true;
        while (lines.next()) {
            start = lines.skipBlanks(lines.start());
            if (linesWithTokens == 0 && endsLine(start)) {
                Author author = Author.ofLpComment(lines.text(start, lines.end()), lines.number() == 1);
                draft.author = author.or(draft.author);
            }
            if (startsToken()) {
                scan();
                return;
            }
        }
        kind = Kind.END_OF_FILE;
    }

    /** Moves past any comment, and returns whether a line's first token is there. */
    private boolean startsToken() throws InputException {
        while (start < lines.end() && endsLine(start)) {
            start = lines.skipBlanks(LpComments.skip(draft, start));
        }
        if (start == lines.end()) {
            return false;
        }
        linesWithTokens++;
        return true;
    }

    boolean endsLine(int position) {
        return position == lines.end() || lines.bytes()[position] == '\\';
    }

    private void scan() {
        end = start + 1;
        int next = at(end);
        kind = switch (at(start)) {
            case '+' -> Kind.PLUS;
            case '-' -> next == '>' ? extend(1, Kind.ARROW) : Kind.MINUS;
            case '<' -> next == '-' && at(end + 1) == '>' ? extend(2, Kind.ARROW) : compare(Sense.AT_MOST, next == '=');
            case '>' -> compare(Sense.AT_LEAST, next == '=');
            case '=' ->
                next == '<' || next == '>'
                        ? compare(next == '<' ? Sense.AT_MOST : Sense.AT_LEAST, true)
                        : compare(Sense.EQUAL, next == '=');
            case '[' -> Kind.OPEN;
            case ']' -> Kind.CLOSE;
            case '*' -> Kind.TIMES;
            case '^', ':' -> Kind.OTHER;
            default -> numberOrName();
        };
    }

    private Kind extend(int length, Kind extended) {
        end += length;
        return extended;
    }

    private Kind compare(Sense comparison, boolean twoCharacters) {
        sense = comparison;
        return extend(twoCharacters ? 1 : 0, Kind.COMPARISON);
    }

    private Kind numberOrName() {
        byte[] text = lines.bytes();
        end = NumberParser.decimalEnd(text, start, lines.end());
        if (end == start) {
            end = nameEnd(start);
            return Kind.NAME;
        }
        if (at(end) == '/' && isDigit(end + 1)) {
            end = NumberParser.decimalEnd(text, end + 1, lines.end());
        }
        if (blanksEndNames() && " \t<>=:]*^\\".indexOf(at(end)) < 0) {
            end = lines.wordEnd(end);
            return Kind.NAME;
        }
        // 1,5 and 1.2.3 stay one token, to be refused; cut in two they would be a coefficient and a name.
        if (at(end) == ',' || at(end) == '.' || at(end) == '/') {
            end = nameEnd(end);
        }
        return Kind.NUMBER;
    }

    /** Operators within brackets, as in Gurobi's {@code flow[a,-1]}, belong to the name. */
    private int nameEnd(int from) {
        if (blanksEndNames()) {
            return lines.wordEnd(from);
        }
        byte[] text = lines.bytes();
        int depth = 0;
        int outside = from;
        for (int at = from; at < lines.end() && !Lines.isBlank(text[at]); at++) {
            byte character = text[at];
            if (character == '[' || character == '(') {
                depth++;
            } else if (depth > 0 && (character == ']' || character == ')')) {
                depth--;
            } else if (depth == 0 && ENDS_NAME[character & 0xff]) {
                break;
            }
            outside = depth == 0 ? at + 1 : outside;
        }
        // A bracket that never closes protects nothing.
        while (outside < lines.end() && !ENDS_NAME[text[outside] & 0xff]) {
            outside++;
        }
        return outside;
    }

    /** Gurobi puts blanks around every token, and writes a name such as {@code north-east} or {@code 2020_a} as it is. */
    private boolean blanksEndNames() {
        // The first line holds only keywords, such as Minimize multi-objectives.
        return draft.author == Author.GUROBI && linesWithTokens > 1;
    }

    /** Returns the position of the letter in this number's exponent, or −1. */
    int exponentMark() {
        int mark = end - 1;
        while (mark > start && (isDigit(mark) || at(mark) == '+' || at(mark) == '-')) {
            mark--;
        }
        return "eEdD".indexOf(at(mark)) >= 0 ? mark : -1;
    }

    /** Ends this token early, so that the rest of it becomes the next. */
    void cutAt(int position) {
        end = position;
    }

    /** Returns the name that would start at a position of this line. */
    String nameAt(int position) {
        return lines.text(position, nameEnd(position));
    }

    /** Returns the first byte of the next token on this line, or a blank. */
    int following() {
        int position = lines.skipBlanks(end);
        return endsLine(position) ? ' ' : at(position);
    }

    /** Returns whether a name comes next on this line. */
    boolean precedesName() {
        return !ENDS_NAME[following()];
    }

    /** Returns whether a comparison comes next on this line, and has variables on its right. */
    boolean precedesExpression() {
        return "<>=".indexOf(following()) >= 0
                && !LONE_RIGHT_SIDE.matcher(lines.text(end, lines.end())).matches();
    }

    /** Returns the rest of the line from this token on, without its comment. */
    String restOfLine() {
        int stop = start;
        while (!endsLine(stop)) {
            stop++;
        }
        return lines.text(start, stop).strip();
    }

    /** Returns how far this token is from the start of its line. */
    int indentation() {
        return start - lines.start();
    }

    /** Returns the position of the colon, if a row's label starts here; else −1. */
    int labelColon() {
        if (kind != Kind.NAME && kind != Kind.NUMBER) {
            return -1;
        }
        int word = lines.wordEnd(start);
        if (at(word - 1) == ':') {
            return word - 1;
        }
        int colon = lines.skipBlanks(nameEnd(start));
        return at(colon) == ':' ? colon : -1;
    }

    /** Returns the byte at a position, or a blank beyond the line. */
    int at(int position) {
        return position < lines.end() ? lines.bytes()[position] & 0xff : ' ';
    }

    private boolean isDigit(int position) {
        return NumberParser.isDigit((byte) at(position));
    }

    Kind kind() {
        return kind;
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    /** Reads any run of signs, and returns whether it negates. */
    boolean takeSigns() throws InputException {
        boolean negative = false;
        while (isSign()) {
            negative ^= kind == Kind.MINUS;
            advance();
        }
        return negative;
    }

    Sense takeComparison() throws InputException {
        if (kind != Kind.COMPARISON) {
            throw expected("<=, >= or =");
        }
        Sense taken = sense;
        if (taken != Sense.EQUAL && end - start == 1) {
            draft.warnOfStrict(lines.text(start, end), rowName);
        }
        advance();
        return taken;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean spells(String word) {
        return kind == Kind.NAME && lines.spells(start, end, word);
    }

    boolean isFirstOnLine() {
        return firstOnLine;
    }

    boolean isOneLiner() {
        return linesWithTokens == 1;
    }

    InputException expected(String what) {
        return lines.error(
                kind == Kind.END_OF_FILE
                        ? "expected " + what + ", but the file ends: it is truncated"
                        : "expected " + what + ", but found " + Printable.quote(lines.bytes(), start, end));
    }
}
