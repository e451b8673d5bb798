package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, a bar starts a new line. */
class ObjectiveReadingTest {
    private static final String BODY = "ROWS| N a| N b| L c|COLUMNS| x a 2 c 1| x b 5| y b -1 c 1|RHS| r a 7 c 4|";

    private static Model parse(String text, ModelFormat format) throws InputException {
        return ModelFiles.parse(text.replace('|', '\n').replace("BODY", BODY.replace('|', '\n')), format);
    }

    private static String text(Model model) {
        Objective objective = model.objective();
        StringBuilder text = new StringBuilder(objective.isMaximized() ? "max" : "min");
        for (int k = 0; k < objective.terms().size(); k++) {
            text.append(" " + objective.terms().coefficient(k) + " "
                    + model.variables().get(objective.terms().variable(k)).name());
        }
        return objective
                .whyUnsupported()
                .map(reason -> reason.replaceFirst("^[^:]*:", ""))
                .orElse(text + " " + objective.constant()
                        + " !".repeat(objective.warnings().size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        MPS # BODYENDATA                              # min 2 x -7
        MPS # OBJSENSE|    MAX|BODYENDATA             # max 2 x -7
        MPS # OBJSENSE MAXIMIZE|BODYENDATA            # max 2 x -7
        MPS # OBJSENSE|MAX|BODYENDATA                 # max 2 x -7
        MPS # OBJNAME| b|BODYENDATA                   # min 5 x -1 y 0
        MPS # BODYOBJNAME b|ENDATA                    # min 5 x -1 y 0
        MPS # *SENSE:Maximize|BODYENDATA              # max 2 x -7 !
        MPS # *SENSE:Minimize|BODYENDATA              # min 2 x -7
        MPS # *SENSE:Maximize|OBJSENSE| MIN|BODYENDATA # min 2 x -7
        MPS # OBJSENSE| UP|BODYENDATA                 # 2: the objective's sense 'UP' is neither MIN nor MAX
        MPS # OBJNAME c|BODYENDATA                    # 1: OBJNAME names 'c', which is not an N row
        MPS # BODYQUADOBJ| x x 1|ENDATA               # 12: the objective is quadratic
        MPS # BODYQUADOBJ|ENDATA                      # min 2 x -7
        MPS # BODYQSECTION a| x x 1|ENDATA            # 12: the objective is quadratic
        MPS # BODYQSECTION b| x x 1|ENDATA            # min 2 x -7
        MPS # BODYPWLOBJ| x 1 2|ENDATA                # 12: the objective is piecewise linear
        LP  # Maximize| gain: 3 x - y + 4|st| x <= 1|End # max 3 x -1 y 4
        LP  # min| x + 2 x|st| x <= 1|End             # min 3 x 0 !
        LP  # min|st| x <= 1|End                      # min 0
        LP  # min| x + [ x ^ 2 ] / 2|st| x <= 1|End   # 2: the objective is quadratic
        LP  # min| x|st| x + [ x ^ 2 ] <= 1|End       # min 1 x 0
        LP  # min| x|st| x <= 1|PWLObj| x: (0,0) (1,2)|End # 6: the objective is piecewise linear
        LP  # Minimize multi-objectives| a: Priority=1|  x|st| x <= 1|End # 1: the model has several objectives
        CSV # 1,2,3                                   # min 0
        """)
    void keepsTheObjectiveOrSaysWhyNot(ModelFormat format, String text, String expected) throws InputException {
        Model model = parse(text, format);
        assertThat(text(model)).isEqualTo(expected);
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"MPS, max 3 x -1 y 4", "LP, max 3 x -1 y 4", "CSV, min 0"})
    void writersKeepItOrSaySo(ModelFormat format, String expected) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> notes = ModelFiles.write(parse("max 3 x - y + 4 st x + y <= 1", ModelFormat.LP), out, format);
        assertThat(text(ModelFiles.parse(out.toString(StandardCharsets.UTF_8), format)))
                .isEqualTo(expected);
        assertThat(notes.contains("CSV cannot hold an objective")).isEqualTo(format == ModelFormat.CSV);
    }
}
