package org.ellcert.verify.shared.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.Checkpoint;

/** The one place where files are opened. What a file is packed and encoded in is told from its bytes, not its name. */
public final class Input {
    private static final int PEEK = 4;
    private static final int GZIP_BUFFER = 1 << 16;

    private Input() {}

    /** Opens a file as it is. */
    public static InputStream open(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), 0, "this is a directory, not a file");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, describe(e));
        }
    }

    /** Returns {@link #text(InputStream)}, and names the source if that fails. */
    public static InputStream text(InputStream raw, String source) throws InputException {
        try {
            return text(raw);
        } catch (IOException e) {
            throw new InputException(source, 0, describe(e));
        }
    }

    /** Returns the text of a stream: unpacked, without a byte-order mark, and in UTF-8 if it was UTF-16 or UTF-32. */
    public static InputStream text(InputStream raw) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(new Metered(raw, Long.MAX_VALUE), PEEK);
        int head = peek(stream);
        if (head >>> 16 == 0x1f8b) {
            stream = new PushbackInputStream(
                    new Metered(new GZIPInputStream(stream, GZIP_BUFFER), Limits.DECOMPRESSED), PEEK);
            head = peek(stream);
        }
        refuseArchives(head);
        if (head >>> 8 == 0xefbbbf) {
            stream.skipNBytes(3);
            return stream;
        }
        if (head == 0xfffe0000 || head == 0x0000feff) {
            return new Transcoded(stream, Charset.forName("UTF-32"));
        }
        if (head >>> 16 == 0xfffe || head >>> 16 == 0xfeff) {
            return new Transcoded(stream, StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows in the zero halves of its first two characters.
        if (head != 0 && (head & 0x00ff00ff) == 0) {
            return new Transcoded(stream, StandardCharsets.UTF_16LE);
        }
        return head != 0 && (head & 0xff00ff00) == 0 ? new Transcoded(stream, StandardCharsets.UTF_16BE) : stream;
    }

    private static void refuseArchives(int head) throws IOException {
        if (head == 0x504b0304) {
            throw new IOException("this is a zip archive or a workbook; unpack it, or save the sheet as CSV");
        }
        boolean bzip2 = head >= 0x425a6831 && head <= 0x425a6839;
        if (bzip2 || head == 0xfd377a58 || head == 0x28b52ffd || head == 0x377abcaf) {
            throw new IOException("this is packed with bzip2, xz, zstd or 7z; only gzip is read, so unpack it first");
        }
    }

    /** Returns the next four bytes, big-endian, padded with blanks. */
    private static int peek(PushbackInputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(PEEK);
        stream.unread(bytes);
        int head = 0;
        for (int k = 0; k < PEEK; k++) {
            head = head << 8 | (k < bytes.length ? bytes[k] & 0xff : ' ');
        }
        return head;
    }

    /** Returns the cause of a failure in plain words, without the file's name. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        if (failure instanceof EOFException) {
            return "the gzip data end too soon: the file is truncated";
        }
        return (failure instanceof ZipException ? "the gzip data are damaged: " : "") + failure.getMessage();
    }

    /** Counts bytes against a limit, and lets an interruption stop the reading. */
    private static final class Metered extends InputStream {
        private final InputStream source;
        private final long limit;
        private long count;

        Metered(InputStream source, long limit) {
            this.source = source;
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            return source.read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            Checkpoint.poll();
            int read = source.read(target, offset, length);
            count += read;
            if (count > limit) {
                throw new IOException("the file unpacks to more than the limit of " + (limit >> 30) + " GiB");
            }
            return read;
        }

        /** The JDK looks for a further gzip member only if bytes are available, and a pipe may say 0 too soon. */
        @Override
        public int available() {
            return 1;
        }
    }
}
