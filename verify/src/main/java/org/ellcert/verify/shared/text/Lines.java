package org.ellcert.verify.shared.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.verify.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, one at a time, as spans of UTF-8 bytes that last until the next is asked for. A line ends
 * at LF, CRLF or CR; one that is not valid UTF-8 is taken as Windows-1252.
 */
public final class Lines {
    private static final int FIRST_BUFFER = 1 << 16;

    /** A line that has been read ahead. */
    private record Waiting(byte[] text, int number) {}

    private final InputStream stream;
    private final String source;
    private byte[] buffer = new byte[FIRST_BUFFER];
    private int position;
    private int filled;
    private boolean afterReturn;
    private boolean repeat;

    private byte[] bytes = buffer;
    private int start;
    private int end;
    private int number;

    private final List<Waiting> ahead = new ArrayList<>();
    private int linesRead;

    /** The caller closes the stream. */
    public Lines(InputStream raw, String source) throws InputException {
        this.source = source;
        this.stream = Input.text(raw, source);
    }

    /** Moves to the next line that is not blank, and returns whether there is one. */
    public boolean next() throws InputException {
        if (repeat) {
            repeat = false;
            return true;
        }
        if (ahead.isEmpty()) {
            return readNonBlank();
        }
        Waiting line = ahead.remove(0);
        bytes = line.text;
        start = 0;
        end = bytes.length;
        number = line.number;
        return true;
    }

    /** Returns a later line that is not blank, counting from 0, or null beyond the last. The current one stays. */
    public @Nullable String peek(int distance) throws InputException {
        if (distance >= ahead.size()) {
            // Reading on may overwrite the buffer, and the caller's positions must stay good.
            byte[] current = bytes == buffer ? Arrays.copyOf(bytes, end + 1) : bytes;
            int from = start;
            int to = end;
            int line = number;
            while (distance >= ahead.size() && readNonBlank()) {
                ahead.add(new Waiting(Arrays.copyOfRange(bytes, start, end), number));
            }
            bytes = current;
            start = from;
            end = to;
            number = line;
        }
        return distance < ahead.size() ? new String(ahead.get(distance).text, StandardCharsets.UTF_8) : null;
    }

    private boolean readNonBlank() throws InputException {
        number = linesRead;
        while (advance()) {
            while (end > start && isBlank(bytes[end - 1])) {
                end--;
            }
            if (end > start) {
                return true;
            }
        }
        start = end;
        return false;
    }

    /** Makes {@link #next} stay on this line once. */
    public void repeat() {
        repeat = true;
    }

    private boolean advance() throws InputException {
        if (afterReturn && (position < filled || refill()) && buffer[position] == '\n') {
            position++;
        }
        boolean plain = true;
        int length = 0;
        while (position + length < filled || refill()) {
            length = printableEnd(buffer, position + length, filled) - position;
            if (position + length < filled) {
                byte stop = buffer[position + length];
                if (stop == '\n' || stop == '\r') {
                    break;
                }
                if (stop == 0) {
                    throw new InputException(source, number + 1, "a zero byte: this is not a text file");
                }
                plain &= stop == '\t';
                length++;
            }
        }
        if (position == filled) {
            return false;
        }
        number = ++linesRead;
        if (number > Limits.LINES) {
            throw error("the file has more than the limit of " + Limits.LINES + " lines");
        }
        bytes = buffer;
        start = position;
        end = start + length;
        afterReturn = end < filled && buffer[end] == '\r';
        position = Math.min(end + 1, filled);
        if (!plain) {
            normalise();
        }
        return true;
    }

    private static int printableEnd(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text[at] < ' ') {
                return at;
            }
        }
        return to;
    }

    private boolean refill() throws InputException {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, filled - position);
            filled -= position;
            position = 0;
        }
        if (filled > Limits.LINE) {
            throw new InputException(
                    source, number + 1, "the line is longer than the limit of " + (Limits.LINE >> 20) + " MiB");
        }
        if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled < Limits.LINE ? 2 * filled : Limits.LINE + 1);
        }
        try {
            int read = stream.read(buffer, filled, buffer.length - filled);
            filled += Math.max(read, 0);
            return read > 0;
        } catch (IOException e) {
            throw new InputException(source, number + 1, Input.describe(e));
        }
    }

    /**
     * Converts the line to UTF-8, and replaces what editors insert: non-breaking spaces, byte-order marks and the
     * typographic minus sign.
     */
    private void normalise() {
        bytes = decode(bytes, start, end)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\f', ' ')
                .replace('\u001a', ' ')
                .replace('\u2212', '-')
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .getBytes(StandardCharsets.UTF_8);
        start = 0;
        end = bytes.length;
    }

    /** Reads bytes as UTF-8 if they are that, and else as Windows-1252. */
    private static String decode(byte[] text, int start, int end) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(text, start, end - start))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(text, start, end - start, Charset.forName("windows-1252"));
        }
    }

    public static boolean isBlank(byte character) {
        return character == ' ' || character == '\t';
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Returns the line's number, from 1. */
    public int number() {
        return number;
    }

    public String source() {
        return source;
    }

    public String text() {
        return text(start, end);
    }

    public String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Returns the first position from there on that holds no blank; the line's end if there is none. */
    public int skipBlanks(int from) {
        int at = from;
        while (at < end && isBlank(bytes[at])) {
            at++;
        }
        return at;
    }

    /** Returns the first position from there on that holds a blank; the line's end if there is none. */
    public int wordEnd(int from) {
        int at = from;
        while (at < end && !isBlank(bytes[at])) {
            at++;
        }
        return at;
    }

    /** Returns whether a span spells a lower-case word, in any letter case. */
    public boolean spells(int from, int to, String word) {
        return to - from == word.length() && text(from, to).equalsIgnoreCase(word);
    }

    public InputException error(String problem) {
        return new InputException(source, number, problem);
    }
}
