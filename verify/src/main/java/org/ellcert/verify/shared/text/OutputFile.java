package org.ellcert.verify.shared.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its place and renamed by {@link
 * #commit}; closing it without that removes it. A name that ends in {@code .gz} is compressed with gzip.
 */
public final class OutputFile implements Closeable {
    private static final int BUFFER = 1 << 16;

    /**
     * The temporary files that exist now. This is also the lock that keeps {@link #abandonAll} from missing a new one.
     */
    private static final Set<Path> DRAFTS = new HashSet<>();

    private static final AtomicLong PIPED = new AtomicLong();

    private static boolean abandoned;

    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream file;
    private final OutputStream stream;

    private OutputFile(Path target, @Nullable Path draft, OutputStream file, boolean packed) throws IOException {
        this.target = target;
        this.draft = draft;
        this.file = file;
        this.stream = new BufferedOutputStream(packed ? new GZIPOutputStream(file, BUFFER) : file, BUFFER);
    }

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Writes a whole file. A failure's message names it. */
    public static void write(Path path, Content content) throws IOException {
        try (OutputFile output = create(path)) {
            try {
                content.writeTo(output.stream());
            } catch (IOException e) {
                throw failure(path, e);
            }
            Checkpoint.poll();
            output.commit();
        }
    }

    /** What a text file holds. */
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes a whole file in UTF-8. */
    public static void writeText(Path path, Text text) throws IOException {
        write(path, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            text.writeTo(out);
            out.flush();
        });
    }

    public static OutputFile create(Path path) throws IOException {
        boolean packed = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a directory");
            }
            if (Files.exists(path) && (!Files.isRegularFile(path) || isDescriptor(path))) {
                // A pipe or a device is written to, never replaced.
                return new OutputFile(
                        path, null, counted(Files.newOutputStream(path, StandardOpenOption.APPEND)), packed);
            }
            Path target = Files.exists(path) ? path.toRealPath() : path;
            Path draft = target.resolveSibling(
                    ".ellcert-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            synchronized (DRAFTS) {
                if (abandoned) {
                    throw new IOException("the program is ending");
                }
                OutputStream file = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
                DRAFTS.add(draft);
                keepPermissions(target, draft);
                return new OutputFile(target, draft, file, packed);
            }
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    private static OutputStream counted(OutputStream pipe) {
        return new FilterOutputStream(pipe) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int sent = 0; sent < length; sent += BUFFER) {
                    int part = Math.min(BUFFER, length - sent);
                    pipe.write(bytes, offset + sent, part);
                    PIPED.addAndGet(part);
                }
            }
        };
    }

    /** Returns how much pipes and devices have taken so far, which tells a slow reader from none. */
    public static long bytesPiped() {
        return PIPED.get();
    }

    /** A private file stays private when it is replaced. */
    private static void keepPermissions(Path target, Path draft) {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        } catch (IOException | UnsupportedOperationException none) {
            // The file is new, or its file system has no such permissions.
        }
    }

    /** These paths name an open descriptor, and look like a regular file if the shell has redirected it to one. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr") || path.startsWith("/dev/fd");
    }

    public OutputStream stream() {
        return stream;
    }

    /** Puts the file in its place. */
    public void commit() throws IOException {
        try {
            stream.close();
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            file.close();
        } finally {
            if (draft != null) {
                synchronized (DRAFTS) {
                    Files.deleteIfExists(draft);
                    DRAFTS.remove(draft);
                }
            }
        }
    }

    /** Removes every unfinished file and allows no more, for a process that is about to halt. */
    public static void abandonAll() {
        synchronized (DRAFTS) {
            abandoned = true;
            for (Path draft : DRAFTS) {
                draft.toFile().delete();
            }
        }
    }

    /** Returns a failure to write, with the file's name. */
    public static IOException failure(Path path, IOException cause) {
        return new IOException(path + ": cannot be written: " + Input.describe(cause), cause);
    }
}
