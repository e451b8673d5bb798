package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The certificate of a conflict fits the model, and the subsystem beside it, however that has to spell the names. */
class SubsystemProofTest {
    @TempDir
    Path folder;

    /** In these models, a bar starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            m.lp  @ s.lp  @ --all     @ st|need[1]: x[1] >= 2|cap[1]: x[1] <= 1
            m.lp  @ s.lp  @ --all     @ st|a: x[1] + x(1) >= 4|a[]: x[1] <= 1|a(): x(1) <= 2
            m.lp  @ s.lp  @ --all     @ st|band: 3 <= x + y <= 2
            m.lp  @ s.mps @ --all     @ st|band: 3 <= x + y <= 2|band_upper: x >= 0
            m.lp  @ s.lp  @ --all     @ st|band: 1 <= x + y <= 2|a: x + y >= 3|b: x + y <= 0.5|Bounds|x free|y free
            m.lp  @ s.lp  @ --integer @ st|odd[1]: 1 <= 4 n[1] + 4 n[2] <= 3|Generals|n[1] n[2]
            m.lp  @ s.lp  @ --integer @ st|r[1]: 2 n[1] - 3 n[2] = 1|Bounds|n[1] <= 1|n[2] <= 5|Generals|n[1] n[2]
            m.lp  @ s.lp  @ --keep=c* @ st|c[1]: x[1] - y >= 2|d[1]: x[1] <= 1
            m.csv @ s.mps @ --all     @ name,net load,sense,rhs|the need,1,>=,2|the cap,1,<=,1
            """)
    void fitsBoth(String name, String subsystemName, String option, String text) throws IOException {
        String content = (name.endsWith(".lp") ? "min|obj: 0|" + text + "|End" : text).replace('|', '\n');
        Path model = Files.writeString(folder.resolve(name), content + "\n");
        Path subsystem = folder.resolve(subsystemName);
        Path proof = folder.resolve("c.json");
        assertThat(Run.of("explain", model, option, "--subsystem", subsystem, "--certificate", proof)
                        .out())
                .startsWith("infeasible");
        assertThat(Run.of("verify", model, proof).out()).startsWith("valid");
        assertThat(Run.of("verify", subsystem, proof).out()).startsWith("valid");
    }

    @Test
    void anAliasProvesNothingByItself() throws IOException {
        Path model = Files.writeString(folder.resolve("m.lp"), "min\nobj: x\nst\na: x >= 2\nb: x <= 3\nEnd\n");
        Path proof = Files.writeString(folder.resolve("c.json"), """
                {"format": "ellcert-certificate/1", "verdict": "infeasible",
                 "writtenAs": [{"row": "cap", "side": "upper", "as": "b"}],
                 "multipliers": [{"row": "a", "side": "lower", "value": "1"}, {"row": "cap", "side": "upper", "value": "1"}]}
                """);
        Run run = Run.of("verify", model, proof);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("0 <= 1");
    }
}
