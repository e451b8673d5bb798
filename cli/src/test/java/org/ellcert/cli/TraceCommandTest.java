package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandTest {
    private static final Path SLIVER = Path.of("..", "examples", "sliver.lp");

    @TempDir
    Path directory;

    @Test
    void theWorkedExampleIsWrongWithNoBadStep() {
        Path trace = directory.resolve("run.jsonl.gz");
        assertThat(Run.of("solve", SLIVER, "--method", "oea", "--trace", trace).exitCode())
                .isZero();
        Run audit = Run.of("audit", SLIVER, "--trace", trace, "--json");
        assertThat(audit.exitCode()).isEqualTo(1);
        assertThat(audit.out())
                .contains("\"finding\": \"wrong\"", "\"verdict\": \"infeasible\"", "\"firstBadStep\": null");
        assertThat(audit.err()).isEmpty();
    }

    @Test
    void anHonestRunPassesAndItsPageKeepsNamesAsText() throws IOException {
        Path model = Files.writeString(
                directory.resolve("m.csv"),
                "row,</script><b>,y,sense,rhs\n<img src=x>,1,1,>=,5\nb,1,-1,>=,1\nc,1,0,<=,4\n");
        Path trace = directory.resolve("run.jsonl");
        Path page = directory.resolve("page.html");
        Run.of("solve", model, "--method", "sea", "--trace", trace);
        Run audit = Run.of("audit", model, "--trace", trace, "--report", page);
        assertThat(audit.exitCode()).as(audit.err()).isZero();
        assertThat(Files.readString(page))
                .contains("&lt;/script&gt;&lt;b&gt;", "&lt;img src=x&gt;", "<svg", "data-plot", "Leon Sorokin")
                .doesNotContain("<b>", "<img", "src=\"http");

        List<String> lines = Files.readAllLines(trace);
        Files.write(trace, lines.subList(0, 3));
        Run cut = Run.of("audit", model, "--trace", trace);
        assertThat(cut.exitCode()).isEqualTo(3);
        assertThat(cut.out()).startsWith("undecided: the trace was cut off after step 2");

        Files.write(trace, List.of(lines.get(0), lines.get(1), lines.get(2).replace("\"weight\":", "\"weight\":-")));
        Run bad = Run.of("audit", model, "--trace", trace, "--json", "--report", page);
        assertThat(bad.out()).contains("\"firstBadStep\": 2");
        assertThat(Files.readString(page)).contains("first bad step");

        Run foreign = Run.of("audit", SLIVER, "--trace", trace);
        assertThat(foreign.exitCode()).isEqualTo(2);
        assertThat(foreign.err()).contains("run.jsonl:1: the trace is of another model");
    }

    @Test
    void aRuledOutCombinationIsAUsageError() {
        Run run = Run.of("solve", SLIVER, "--method", "oea", "--start", "two-phase");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("OEA never lowers a weight");
    }
}
