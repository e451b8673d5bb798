package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ellcert.verify.io.Texts.describe;

import java.io.IOException;
import java.util.List;
import org.ellcert.verify.model.Disjunction;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpReadingTest {
    /** Three lines; in the tables below, a bar starts a new line. */
    private static final String HEAD = "Minimize| obj: x|Subject To|";

    private static Model read(String text) throws InputException {
        return ModelFiles.parse(text.replace('|', '\n'), ModelFormat.LP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c: 2x+3y<=6                     # c: 2 x 3 y [,6]
            c : - x - -2 y => -1            # c: -1 x 2 y [-1,]
            c:x<=-3                         # c: 1 x [,-3]
            c:|+1 x|= 2                     # c: 1 x [2,2]
            c: 2|x|+ 3|y >=|1               # c: 2 x 3 y [1,]
            c: x - 4 + 1 >= 5               # c: 1 x [8,]
            c: -1 <= x + 2 <= 1             # c: 1 x [-3,-1]
            c: 1 >= x >= -inf               # c: 1 x [,1]
            c: 3 >= 2 x                     # c: 2 x [,3]
            c: 0 >= 2|-x >= 1               # c: [2,]; R2: -1 x [1,]
            c: >= 2                         # c: [2,]
            c: -1 <=  <= 1                  # c: [-1,1]
            c: 1e-1 x + 1/10 z = 1D-1       # c: 0.1 x 0.1 z [0.1,0.1]
            c: 2d+3x>=10                    # c: 2 d 3 x [10,]
            c: x+2D-3 >= 1                  # c: 1 x 2 D [4,]
            c: 1 <= 2d+3x <= 4              # c: 2 d 3 x [1,4]
            c: 1D-1 <= x <= 1D+1            # c: 1 x [0.1,10]
            c: + inf + x >= 3|d: + inf >= 1 # c: 1 inf 1 x [3,]; d: 1 inf [1,]
            c: inf >= 1|d: -inf <= x <= 2   # c: 1 inf [1,]; d: 1 x [,2]
            x >= 1|st - x <= 3|max - x <= 4 # R1: 1 x [1,]; R2: 1 st -1 x [,3]; R3: 1 max -1 x [,4]
            x >= 1|pwl|+ x <= 3             # R1: 1 x [1,]; R2: 1 pwl 1 x [,3]
            \\* off:|c: x >= 9 *\\ c: x >= 1 # c: 1 x [1,]
            \\**** rows|c: x >= 1 \\* a *\\ # c: 1 x [1,]
            c: 3d1 + 2e + 1d2 x <= 1d2      # c: 3 d1 2 e 100 x [,100]
            c: 2 * x <= 1e30                # c: 2 x [,]
            x >= 1|R1: x <= 2|x <= 3        # R1_1: 1 x [1,]; R1: 1 x [,2]; R3: 1 x [,3]
            a-b[1]: f[a,-1] + g(a+b) >= 0   # a-b[1]: 1 f[a,-1] 1 g(a+b) [0,]
            1: x >= 0 \\ why                # 1: 1 x [0,]
            end: min + 2 bin >= 1|gen + x >= 2 # end: 1 min 2 bin [1,]; R2: 1 gen 1 x [2,]
            a: x >= 1 b: x <= 2             # a: 1 x [1,]; b: 1 x [,2]
            Lazy Constraints 2| c: x >= 1   # c: 1 x [1,]
            """)
    void readsConstraints(String text, String expected) throws InputException {
        Model model = read(HEAD + text + "|End");
        assertThat(describe(model)).startsWith(expected + "; x [0,]");
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x free                          # x [,]
            -INF <= x <= +Infinity          # x [,]
            - infinity <= x| x <= 2         # x [,2]
            x >= -1e20                      # x [,]
            3 >= x                          # x [0,3]
            3 >= x >= 1                     # x [1,3]
            x = 2.5                         # x [2.5,2.5]
            x <= -1                         # x [0,-1]
            y <= 1                          # x [0,]; y [0,1]
            -5 <= x <= 0.5|Binary|x         # x int [0,0.5]
            x >= 2|Binaries| x              # x int [2,1]
            x <= 7|Generals|x               # x int [0,7]
            2 <= x <= 7|Semi-Continuous|x   # x [0,7]
            -7 <= x <= -2|semis|x           # x [-7,0]
            """)
    void readsBounds(String text, String expected) throws InputException {
        assertThat(describe(read(HEAD + "Bounds| " + text + "|End"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            q: x + [ x ^ 2 - 2 x * y ] <= 1         # quadratic
            q: [x^2] >= 1                           # quadratic
            i: b = 1 -> x + y <= 3                  # indicator
            i: b = 0 <-> x >= 3                     # indicator,equivalence
            SOS| s: S1 :: x:1 y:2                   # SOS
            General Constraints| g: y = MAX ( x , 2 ) # general constraint
            User Cuts| u: x <= 1                    # user cut
            """)
    void relaxesWhatIsNotLinear(String text, String relaxation) throws InputException {
        Model model = read(HEAD + "c: x >= 1|" + text + "|End");
        assertThat(model.relaxations()).containsExactly(relaxation.split(","));
        assertThat(model.rows()).singleElement().hasFieldOrPropertyWithValue("name", "c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            max|st| c: x >= 1|end
            MAXIMISE| obj:|such that| c: x >= 1|END
            min| obj: 3|s.t.| c: x >= 1|end
            min| x + 3|subject to| c: x >= 1|end
            min| obj: x + [ 2 x ^ 2 ]/2 + 1|st| c: x >= 1|end
            Minimize multi-objectives| a: Priority=2 Weight=1| x| b: Priority=1 Weight=1| - x|Subject To| c: x >= 1|End
            Subject To| c: x >= 1|PWLObj| x: (0, 0) (1, 2)|End
            min x st c: x >= 1
            """)
    void ignoresAnyObjective(String text) throws InputException {
        Model model = read(text);
        assertThat(describe(model)).isEqualTo("c: 1 x [1,]; x [0,]");
        assertThat(model.relaxations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            c: x >= 1                       # 4 # without End
            c: x +                          # 4 # truncated
            c: x y >= 1|End                 # 4 # found 'y'
            c: x + >= 1|End                 # 4 # a number or a variable
            c: x >= y|End                   # 4 # expected a number
            c: x >= 2 + y|End               # 4 # must be one number
            c: x >= 2 y|End                 # 4 # must be one number
            c: 1,5 x >= 1|End               # 4 # write a decimal point
            c: 1.2.3 x >= 1|End             # 4 # is not a number
            c: NaN x >= 1|End               # 4 # NaN
            c: x >= nan|End                 # 4 # expected a number
            c: 1 <= x >= 0|End              # 4 # both be
            c: x >= 1|c: x >= 2|End         # 5 # duplicate row name
            c: [ x ^ 2 >= 1|End             # 4 # expected ]
            Bounds| x <= -inf|End           # 5 # cannot be -infinity
            Bounds| 2 x <= 1|End            # 5 # expected <=
            Generals| 3|End                 # 5 # expected a variable
            c: x >= 2 - y <= 3|End          # 4 # must be one number
            c: x >= 2y <= 3|End             # 4 # must be one number
            c: x >= 1|Bounds:| x >= -5|End  # 5 # may open the bounds or name a row
            c: x >= 1|End|Bounds| x <= 0    # 6 # goes on after 'End' on line 5
            c: x >= 1|End|note|d: x <= 0    # 7 # goes on after 'End' on line 5
            c: x >= 1|End|Binary x          # 6 # goes on after 'End' on line 5
            c: bin >= 1|General|bin|x|End   # 6 # may be the variable of that name
            c: end >= 1|General|end|x       # 7 # without End
            i: b = 2 -> x >= 1|End          # 4 # 0 or 1
            i: b + x = 1 -> x >= 1|End      # 4 # a condition such as
            SOS| what is this|End           # 5 # expected a special ordered set
            """)
    void refusesWithLineAndCause(String rest, int line, String cause) {
        Texts.assertRefused((HEAD + rest).replace('|', '\n'), ModelFormat.LP, line, cause);
    }

    @Test
    void refusesConstraintsWithinTheObjective() {
        Texts.assertRefused("min\n x\n c: x >= 1\nend", ModelFormat.LP, 3, "Subject To");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "end",
                "End",
                "bin",
                "gen",
                "int",
                "semi",
                "sos",
                "pwl",
                "pwlobj",
                "scenario",
                "st",
                "min",
                "max",
                "bounds",
                "bound",
                "binary",
                "general",
                "free",
                "inf"
            })
    void readsAVariableNamedLikeAKeywordAsPulpWritesIt(String name) throws InputException {
        String text = "\\* plan *\\|Minimize|OBJ: @|Subject To|c: @ + y >= 5|Bounds| @ <= 6| y free|Generals|@|y|End";
        Model model = read(text.replace("@", name));
        assertThat(describe(model)).isEqualTo("c: 1 @ 1 y [5,]; @ int [0,6]; y int [,]".replace("@", name));
        assertThat(model.origin().warnings()).isEmpty();
    }

    @Test
    void tellsAKeywordFromAVariableByIndentation() throws InputException {
        assertThat(describe(read("min|st| c: binary + y >= 1|general|  binary|binary|  y|end")))
                .endsWith("binary int [0,]; y int [0,1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            c: 1D-1 y >= 1                  # 4 # '1D-1' is read as two terms
            c: 2e+3x >= 1|d: e <= 1         # 4 # 'e' is a variable, but is read as an exponent
            c: x + 3e1 >= 1|d: e1 <= 1      # 4 # 'e1' is a variable, but is read as an exponent
            c: x/2 >= 1                     # 4 # 'x/2' is read as the name of one variable
            c: 2(x+y) >= 1                  # 4 # '(x+y)' is read as the name of one variable
            c: 2 (x + y) >= 1               # 4 # '(x' is read as the name of one variable
            x >= 2  y <= 3                  # 4 # 'y <= 3' is read as a constraint of its own
            Bounds: x >= -5                 # 4 # opens no section
            Generals| x|Binarys| y          # 6 # 'Binarys' is not a keyword
            \\* off *\\ c: x >= 1           # 4 # is not read
            """)
    void warnsOfWhatMayHaveBeenMeantOtherwise(String text, int line, String warning) throws InputException {
        assertThat(read(HEAD + text + "|End").origin().warnings())
                .singleElement()
                .asString()
                .startsWith("text:" + line + ": ")
                .contains(warning);
    }

    @Test
    void refusesAModelThatComesOutEmpty() {
        Texts.assertRefused("Minimize\nSubject To\nEnd", ModelFormat.LP, 3, "nothing to decide");
        Texts.assertRefused("Minimize\n end\nSubject To\n c: end >= 1\nEnd", ModelFormat.LP, 3, "goes on after 'end'");
        Texts.assertRefused(
                "Minimize\n bin\nSubject To\n c: bin >= 1\nEnd",
                ModelFormat.LP,
                3,
                "nothing follows the keyword 'bin'");
    }

    @Test
    void keepsDisjunctions() throws InputException {
        Model model = read(HEAD + "i: b = 0 -> x + y <= 3|Bounds| 2 <= y <= 7|Semi| y|SOS| s: S2:: y:3 x:1|  b:2|End");
        assertThat(model.disjunctions())
                .hasSize(3)
                .contains(
                        new Disjunction.SemiContinuous(2, new Interval(Rational.of(2), Rational.of(7))),
                        new Disjunction.OrderedSet("s", 2, List.of(0, 1, 2)));
        Disjunction.Indicator indicator =
                (Disjunction.Indicator) model.disjunctions().get(1);
        assertThat(indicator.variables()).containsExactly(1, 0, 2);
        assertThat(indicator.whenOne()).isFalse();
        assertThat(indicator.row().sides()).isEqualTo(Interval.atMost(Rational.of(3)));
    }

    @Test
    void keepsGurobisNamesWhole() throws InputException {
        String banner = "\\ LP format - for model browsing. Use MPS format to capture full model detail.|";
        assertThat(describe(read(banner + "Minimize|Subject To| c: north-east - 2 a:b >= 1|End")))
                .startsWith("c: 1 north-east -2 a:b [1,]");
    }

    @Test
    void sumsARepeatedVariableAndSaysWhere() throws InputException {
        Model model = read(HEAD + "c: x + y|+ 2 x - y >= 1|Bounds| y <= 4|End");
        assertThat(describe(model)).startsWith("c: 3 x [1,]");
        assertThat(model.origin().warnings()).singleElement().asString().startsWith("text:5: variable 'x'");
        assertThat(model.rows().get(0).line()).isEqualTo(4);
        assertThat(model.variables().get(1).upperLine()).isEqualTo(7);
    }

    @Test
    void binariesBetweenTwoEndsAreReadOnlyIfTheyChangeNoBound() throws InputException {
        String text = "min\nst\n c: x + y >= 1\nBounds\n x <= 1\nEnd\nBinaries\n x\nEnd\n";
        Model model = ModelFiles.parse(text, ModelFormat.LP);
        assertThat(model.relaxations()).containsExactly("integer");
        assertThat(model.origin().warnings()).hasSize(1);
        for (String other : List.of(
                text.replace("x <= 1", "x <= 2"),
                text.replace("x <= 1", "-1 <= x <= 1"),
                text.replace("\n x\n", "\n y\n"),
                text.replace(" x\nEnd", " x"))) {
            assertThatThrownBy(() -> ModelFiles.parse(other, ModelFormat.LP))
                    .hasMessageContaining(":7: the model goes on after 'End'");
        }
    }

    @Test
    void anUpperBoundAloneHasNoLowerOneIfOrToolsWroteIt() throws IOException {
        String text = "Minimize\n Obj: +1 z\nSubject to\n c: +1 z +1 y >= -9\nBounds\n z <= 5\n 0 <= y <= 2\nEnd\n";
        Model model = ModelFiles.parse("\\ Generated by MPModelProtoExporter\n" + text, ModelFormat.LP);
        assertThat(model.variables().get(0).bounds()).isEqualTo(Interval.atMost(Rational.of(5)));
        assertThat(model.variables().get(1).bounds().lower()).isEqualTo(Rational.ZERO);
        assertThat(model.origin().warnings()).singleElement().asString().contains(":7:", "OR-Tools");
        assertThat(ModelFiles.parse(text, ModelFormat.LP)
                        .variables()
                        .get(0)
                        .bounds()
                        .lower())
                .isEqualTo(Rational.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {" c: x \\* own *\\ + y\n >= 2", " c: x >= 1\nGenerals\n \\* crews *\\ x"})
    void warnsOfAnyTextAfterAClosedComment(String rest) throws InputException {
        Model model = ModelFiles.parse("min\n x\nst\n" + rest + "\nEnd\n", ModelFormat.LP);
        assertThat(model.origin().warnings()).singleElement().asString().contains("is not read");
    }

    @Test
    void aPiecewiseObjectiveDoesNotSwallowAMisspelledSection() {
        Texts.assertRefused(
                "min\n x\nst\n x >= 2\nPWLObj\n x: (0,0) (1,1)\nBonds\n x <= 1\nEnd\n",
                ModelFormat.LP,
                7,
                "piecewise-linear term");
    }
}
