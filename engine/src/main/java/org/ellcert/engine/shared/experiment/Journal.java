package org.ellcert.engine.shared.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.jspecify.annotations.Nullable;

/** The runs done so far. With a file, each is appended as it ends, so that a stopped experiment can resume. */
public final class Journal {
    private static final String HEADER = "table,start,M,unit_y0,n,m,family,seed,steps,verified,mistaken,sufficed\n";
    private static final Pattern LINE =
            Pattern.compile("((?:[^,]+,){8})(\\d{1,18}),(true|false),(true|false),(true|false)");

    private final @Nullable Path file;
    private final Map<String, Trial> trials = new HashMap<>();

    /** Keeps the runs in memory only. */
    public Journal() {
        file = null;
    }

    /**
     * Continues a file, or starts it. A last line that was cut off is dropped.
     *
     * @throws InputException if the file is something else, which is then left as it is
     */
    public Journal(Path file) throws IOException {
        this.file = file;
        if (!Files.exists(file) || Files.size(file) == 0) {
            Files.writeString(file, HEADER);
        }
        try (InputStream stream = Files.newInputStream(file)) {
            if (!new String(stream.readNBytes(HEADER.length()), StandardCharsets.ISO_8859_1).equals(HEADER)) {
                throw new InputException(file.toString(), 1, "this is not the journal of an experiment");
            }
        }
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        int whole = text.lastIndexOf('\n') + 1;
        List<String> lines = text.substring(0, whole).lines().toList();
        for (int k = 1; k < lines.size(); k++) {
            Matcher line = LINE.matcher(lines.get(k));
            if (!line.matches()) {
                throw new InputException(file.toString(), k + 1, "this is not the record of a run");
            }
            trials.put(
                    line.group(1),
                    new Trial(
                            Long.parseLong(line.group(2)),
                            Boolean.parseBoolean(line.group(3)),
                            Boolean.parseBoolean(line.group(4)),
                            Boolean.parseBoolean(line.group(5))));
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(whole);
        }
    }

    synchronized Optional<Trial> find(Cell cell, int seed) {
        return Optional.ofNullable(trials.get(key(cell, seed)));
    }

    synchronized void add(Cell cell, int seed, Trial trial) throws IOException {
        trials.put(key(cell, seed), trial);
        if (file != null) {
            String line = key(cell, seed) + trial.steps() + "," + trial.verified() + "," + trial.mistaken() + ","
                    + trial.sufficed() + "\n";
            Files.writeString(file, line, StandardOpenOption.APPEND);
        }
    }

    private static String key(Cell cell, int seed) {
        Variant variant = cell.variant();
        return variant.table() + "," + variant.start() + "," + (long) variant.bigM() + "," + variant.unitCentre() + ","
                + cell.n() + "," + cell.m() + "," + cell.family() + "," + seed + ",";
    }
}
