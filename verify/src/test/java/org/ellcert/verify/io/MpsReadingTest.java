package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ellcert.verify.io.Texts.describe;

import java.util.List;
import org.ellcert.verify.model.Disjunction;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReadingTest {
    /** Six lines; in the tables below, a bar starts a new line. */
    private static final String HEAD = "NAME t|ROWS| N obj| L c|COLUMNS| x obj 1 c 2|";

    private static Model read(String text) throws InputException {
        return ModelFiles.parse(text.replace('|', '\n'), ModelFormat.MPS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            UP b x 4                # x [0,4]
            UP x 4                  # x [0,4]
            LO b x -1D1             # x [-10,]
            FX b x 1/3              # x [1/3,1/3]
            FR b x                  # x [,]
            FR x                    # x [,]
            FR b x 0                # x [,]
            MI b x| UP b x -2       # x [,-2]
            UP b x -2| LO b x -3    # x [-3,-2]
            LO b x 5| UP b x 3      # x [5,3]
            PL b x                  # x [0,]
            UP b x Infinity         # x [0,]
            LO b x -1e20            # x [,]
            LO b x 1e20             # x [100000000000000000000,]
            BV b x                  # x int [0,1]
            BV x 1                  # x int [0,1]
            LI b x 2| UI b x 3      # x int [2,3]
            SC b x 9| LO b x 2      # x [0,9]
            SC b x 0| LO b x 2      # x [0,]
            up b x 4 $ why          # x [0,4]
            """)
    void readsBounds(String records, String expected) throws InputException {
        Model model = read(HEAD + "BOUNDS| " + records + "|ENDATA");
        assertThat(describe(model)).isEqualTo("c: 2 x [,0]; " + expected);
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "G, 3, '10,13'",
        "G, -3, '10,13'",
        "L, 3, '7,10'",
        "L, -3, '7,10'",
        "E, 3, '10,13'",
        "E, -3, '7,10'",
        "E, 0, '10,10'",
        "G, 1e30, '10,'",
        "L, inf, ',10'"
    })
    void readsRanges(String type, String range, String sides) throws InputException {
        Model model = read("ROWS| " + type + " c|COLUMNS| x c 1|RANGES| c " + range + "|RHS| c 10|ENDATA");
        assertThat(describe(model)).startsWith("c: 1 x [" + sides + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            BOUNDS| UP b x -4               # c: 2 x [,0]; x [,-4]  # 8 # negative upper bound
            RHS| a c 1| b c 2| b c 3        # c: 2 x [,1]; x [0,]   # 9 # only the first RHS set
            RANGES| a c 1| b c 2            # c: 2 x [-1,0]; x [0,] # 9 # only the first RANGES set
            " x c 3| x c 4"                 # c: 9 x [,0]; x [0,]   # 7 # are summed (and 1 more
            " y obj 1| x c 3"               # c: 5 x [,0]           # 8 # are summed
            RHS| a c 1| a c 2               # c: 2 x [,2]           # 9 # replaces the one on line 8
            BOUNDS| UP b x 1| UP b x 2      # x [0,2]               # 9 # replaces the one on line 8
            BOUNDS| UP a x 3| LO b x 2      # x [2,3]               # 9 # additional BOUNDS set
            " m 'MARKER' 'INTORG'| y c 1"   # y int [0,1]           # 8 # gets [0, 1]
            ENDATA                          # x [0,]                # 8 # after ENDATA
            """)
    void warnsOnceAtTheFirstPlace(String rest, String expected, int line, String warning) throws InputException {
        Model model = read(HEAD + rest + "|ENDATA");
        assertThat(describe(model)).contains(expected);
        assertThat(model.origin().warnings())
                .singleElement()
                .asString()
                .startsWith("text:" + line + ": ")
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            QUADOBJ| x x 1                  # ""                 # 1
            QSECTION obj| x x 1             # ""                 # 1
            QCMATRIX c| x x 1               # quadratic          # 0
            INDICATORS| IF c x 1            # indicator          # 0
            SOS| S1 SOS s 1| x 1            # SOS                # 1
            " S2 s 'MARKER' 'SOSORG'"       # SOS                # 1
            " s 'MARKER' 'SOSORG'"          # SOS,untyped SOS    # 1
            CSECTION k 0 QUAD| x            # conic              # 1
            GENCONS| ABS g|  x|  x          # general constraint # 1
            USERCUTS| L cut                 # user cut           # 1
            LAZYCONS| L lazy                # ""                 # 2
            """)
    void relaxesWhatIsNotLinear(String rest, String relaxation, int rows) throws InputException {
        Model model = read(HEAD + rest + "|ENDATA");
        assertThat(String.join(",", model.relaxations())).isEqualTo(relaxation);
        assertThat(model.rows()).hasSize(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            RHS| r c 1                      # 8 # without ENDATA
            " y d 1|ENDATA"                 # 7 # unknown row 'd'
            " y c|ENDATA"                   # 7 # pairs of a row and a number
            " y c NaN|ENDATA"               # 7 # 'NaN' is not a number
            " y c 1,5|ENDATA"               # 7 # write a decimal point
            " y c inf|ENDATA"               # 7 # cannot be infinite
            " y c 5e999999999|ENDATA"       # 7 # exponent beyond the limit
            " y c 1/0|ENDATA"               # 7 # zero denominator
            BOUND| UP b x 1|ENDATA          # 7 # unknown section 'BOUND'
            BOUNDS| XX b x 1|ENDATA         # 8 # unknown bound type
            BOUNDS| UP b y 1|ENDATA         # 8 # unknown column 'y'
            BOUNDS| UP b x|ENDATA           # 8 # has no value
            BOUNDS| LO b x inf|ENDATA       # 8 # cannot be +infinity
            ROWS| G c|ENDATA                # 8 # duplicate row name 'c', first used on line 4
            """)
    void refusesWithLineAndCause(String rest, int line, String cause) {
        Texts.assertRefused((HEAD + rest).replace('|', '\n'), ModelFormat.MPS, line, cause);
    }

    @Test
    void readsFixedColumnsWithBlanksCommentsAndContinuations() throws InputException {
        Model model = read("""
                NAME          two words
                ROWS
                 N  COST      $ the objective
                 G  ROW 1
                 L  ROW 2
                COLUMNS
                    COL 1     COST               1.0   ROW 1              2.0           00000010
                              ROW 2              3.0   $ still the first column
                    COL 2     ROW 2               .5
                RHS
                    MY RHS    ROW 1               4.
                              ROW 2               5.
                BOUNDS
                 UP           COL 2              6.0
                ENDATA
                """);
        assertThat(describe(model))
                .isEqualTo("ROW 1: 2 COL 1 [4,]; ROW 2: 3 COL 1 0.5 COL 2 [,5]; COL 1 [0,]; COL 2 [0,6]");
        assertThat(model.rows().get(1).line()).isEqualTo(5);
        assertThat(model.variables().get(1).upperLine()).isEqualTo(14);
        assertThat(model.variables().get(1).lowerLine()).isZero();
    }

    @Test
    void readsNamesThatLookLikeSomethingElse() throws InputException {
        Model model = read("objsense|MAX|rows|N obj 2 1 0 0|G $r|columns|RHS $r 1|$x $r 2|rhs|RHS $r 3|endata");
        assertThat(describe(model)).isEqualTo("$r: 1 RHS 2 $x [3,]; RHS [0,]; $x [0,]");
    }

    @Test
    void aDollarWithinALongNameStartsNoComment() throws InputException {
        String text = "ROWS\n G  ninechar$\nCOLUMNS\n    x         ninechar$  1\nENDATA";
        assertThat(describe(ModelFiles.parse(text, ModelFormat.FIXED_MPS))).startsWith("ninechar$: 1 x [0,]");
    }

    @Test
    void remembersSidesThatItReadAsInfinite() throws InputException {
        assertThat(read(HEAD + "RHS| r c 1e30|ENDATA").origin().hugeSides())
                .singleElement()
                .satisfies(side ->
                        assertThat(side.inequality() + " " + side.line()).isEqualTo("the upper side of row c 8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"BOUNDS| UP b x 0", " UP b x 0", "notes|RHS| r c 1", "NAME again"})
    void refusesAModelThatGoesOnAfterItsEnd(String rest) {
        assertThatThrownBy(() -> read(HEAD + "ENDATA|" + rest)).hasMessageContaining("goes on after ENDATA on line 7");
    }

    @Test
    void refusesAModelThatComesOutEmpty() {
        Texts.assertRefused("NAME\nROWS\n N obj\nCOLUMNS\nENDATA", ModelFormat.MPS, 5, "nothing to decide");
    }

    @Test
    void readsCommentsAfterAStarWhereverTheyStart() throws InputException {
        Model model = read(
                "NAME t|ROWS *all| N obj *cost| G c *Comment|COLUMNS|  * indented| x c 2 *Comment| y obj 1 c 3 * so|RHS| r c 5 *Comment|BOUNDS| UP b x 4 *Comment| FR b y *Comment|ENDATA");
        assertThat(describe(model)).isEqualTo("c: 2 x 3 y [5,]; x [0,4]; y [,]");
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " S2 SOS s 1|    SOS x 7|    SOS y 5",
                " S2 s|    x 7|    y 5",
                " S2 s|    s x:7|    s y:5",
                " S2 s|    y|    x"
            })
    void keepsASetInEachDialect(String set) throws InputException {
        assertThat(read(HEAD + " y c 1|SOS|" + set + "|ENDATA").disjunctions())
                .containsExactly(new Disjunction.OrderedSet("s", 2, List.of(1, 0)));
    }

    @Test
    void aSetWhoseNameStartsWithAStarIsNoComment() throws InputException {
        String text = "ROWS\n N *OBJ*\n L c\nCOLUMNS\n x *OBJ* 1 c 1\nRHS\n *RHS* c 5\nRANGES\n *R c 2\nENDATA\n";
        Model model = ModelFiles.parse(text, ModelFormat.MPS);
        assertThat(model.rows().get(0).sides()).isEqualTo(new Interval(Rational.of(3), Rational.of(5)));
        assertThat(model.origin().warnings()).singleElement().asString().contains(":9: '*R' is read as a name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BOUND\n UP b x 1", " UP b x 1"})
    void theObjectiveSenseDoesNotSwallowWhatFollowsIt(String rest) {
        String text = "ROWS\n N o\n G c\nCOLUMNS\n x c 1\nOBJSENSE\nMAX\n" + rest + "\nENDATA\n";
        Texts.assertRefused(text, ModelFormat.MPS, 8, "section");
    }
}
