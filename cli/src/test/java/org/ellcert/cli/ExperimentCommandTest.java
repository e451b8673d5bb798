package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
    @TempDir
    Path directory;

    private Run experiment(Object... more) {
        Stream<Object> fixed = Stream.of("experiment", "--table", 1, "--max-n", 60, "--instances", 1);
        return Run.of(Stream.concat(fixed, Stream.of(more)).toArray());
    }

    @Test
    void writesTablesCsvAndPageAndResumes() throws IOException {
        Path journal = directory.resolve("runs.csv");
        Path csv = directory.resolve("means.csv");
        Path page = directory.resolve("page.html");
        Run first = experiment("--resume", journal, "--csv", csv, "--report", page);
        assertThat(first.exitCode()).isZero();
        assertThat(first.err()).isEmpty();
        assertThat(first.out())
                .startsWith("52 of 52 runs")
                .contains("Table 1: SEA", "(290)", "Power laws", "The effect of M");
        assertThat(Files.readAllLines(csv))
                .hasSize(53)
                .anyMatch(line -> line.matches("1,sea,best,yes,big-m,60,168,infeasible,[\\d.]+,0.0,290.1,.*"));
        assertThat(Files.readString(page)).contains("data-plot", "Todd");

        // A run that was killed while it wrote its last line is done again, and no other.
        String whole = Files.readString(journal);
        Files.writeString(journal, whole.substring(0, whole.length() - 9));
        assertThat(experiment("--resume", journal).out()).isEqualTo(first.out());
        assertThat(journal).hasContent(whole);
    }

    @Test
    void leavesAFileThatIsNoJournalAlone() throws IOException {
        Path notes = Files.writeString(directory.resolve("notes.txt"), "mine");
        assertThat(experiment("--resume", notes).err()).contains("notes.txt:1: this is not the journal");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void refusesCellsThatThePaperDoesNotHave() {
        assertThat(Run.of("experiment", "--table", 5).exitCode()).isEqualTo(2);
        assertThat(Run.of("experiment", "--max-n", 59).exitCode()).isEqualTo(2);
        assertThat(Run.of("experiment", "--instances", 0).exitCode()).isEqualTo(2);
        assertThat(experiment("--marked").exitCode()).isEqualTo(2);
    }

    @Test
    void aTimeLimitEndsItUndecided() {
        Run run = Run.of("experiment", "--max-n", 500, "--time-limit", "0.2");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("time limit");
    }
}
