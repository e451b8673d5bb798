package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.io.Texts.describe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, a bar starts a new line, and H stands for 1e25. */
class HugeSidesTest {
    private static final String HUGE = "1" + "0".repeat(25);

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        LP  # st| c: x = H|End                                               # c: 1 x [H,H]; x [0,]   # 0
        LP  # st| c: x = -H|End                                              # c: 1 x [-H,-H]; x [0,] # 0
        LP  # st| c: H <= x <= H|End                                         # c: 1 x [H,H]; x [0,]   # 0
        LP  # st| c: x - H = 0|End                                           # c: 1 x [H,H]; x [0,]   # 0
        LP  # st| c: x >= 0|Bounds| x = H|End                                # c: 1 x [0,]; x [H,H]   # 0
        LP  # st| c: 1 <= x <= H|End                                         # c: 1 x [1,]; x [0,]    # 1
        MPS # ROWS| E c|COLUMNS| x c 1|RHS| r c H|ENDATA                     # c: 1 x [H,H]; x [0,]   # 0
        MPS # ROWS| L c|COLUMNS| x c 1|RHS| r c H|RANGES| r c 0|ENDATA       # c: 1 x [H,H]; x [0,]   # 0
        MPS # ROWS| E c|COLUMNS| x c 1|RANGES| r c H|ENDATA                  # c: 1 x [0,]; x [0,]    # 1
        MPS # ROWS| G c|COLUMNS| x c 1|BOUNDS| FX b x -H|ENDATA              # c: 1 x [0,]; x [-H,-H] # 0
        MPS # ROWS| G c|COLUMNS| x c 1|BOUNDS| LO b x H| UP b x H|ENDATA     # c: 1 x [0,]; x [H,H]   # 0
        CSV # c,1,=,H                                                        # c: 1 x1 [H,H]; x1 [,]  # 0
        """)
    void onlyAnEqualityKeepsAHugeSide(ModelFormat format, String text, String expected, int dropped)
            throws IOException {
        Model model = ModelFiles.parse(text.replace('|', '\n').replaceAll("\\bH\\b", "1e25"), format);
        assertThat(describe(model)).isEqualTo(expected.replace("H", HUGE));
        assertThat(model.origin().hugeSides()).hasSize(dropped);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(model, out, format);
        assertThat(describe(ModelFiles.parse(out.toString(StandardCharsets.UTF_8), format)))
                .isEqualTo(describe(model));
    }
}
