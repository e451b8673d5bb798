package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.io.Texts.describe;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files whose meaning depends on who wrote them. A bar starts a new line, and a word in braces stands for several. */
class WritersHabitsTest {
    private static Model read(String text, @Nullable Convention convention) throws InputException {
        String file = text.replace("{lp_solve}", "*<meta creator='lp_solve v5.5'>|")
                .replace("{max}", "*<meta origsense='MAX'>|")
                .replace("{glpk}", "* Problem:|* Class:      LP|")
                .replace("{pulp}", "*SENSE:Maximize|")
                .replace("{cost}", "ROWS| N o| L c|COLUMNS| x o ")
                .replace("{integer}", "ROWS| L c|COLUMNS| m 'MARKER' 'INTORG'| k c 1| m 'MARKER' 'INTEND'|BOUNDS|")
                .replace('|', '\n');
        return ModelFiles.read(
                new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)),
                "text",
                null,
                NumberReading.DECIMAL,
                convention == null ? Set.of() : Set.of(convention));
    }

    private static void assertWarns(List<String> warnings, @Nullable String part) {
        if (part == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(part);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        {lp_solve}{cost}2|RHS| r o 100|ENDATA                     # # min 2 100 # --convention constant-minus-rhs
        {lp_solve}{cost}2|RHS| r o 100|ENDATA    # CONSTANT_MINUS_RHS # min 2 -100 #
        {lp_solve}{cost}2|RHS| r c 100|ENDATA                     # # min 2 0 #
        {glpk}{cost}2|RHS| r o 100|ENDATA                         # # min 2 100 # as GLPK means it
        {cost}2|RHS| r o 100|ENDATA               # CONSTANT_PLUS_RHS # min 2 100 #
        {lp_solve}{max}OBJSENSE| MAX|{cost}2|RHS| r o -100|ENDATA # # max 2 100 # --convention constant-plus-rhs
        {lp_solve}{max}{cost}-2|ENDATA                            # # max 2 0 # as lp_solve's comment says
        {lp_solve}{max}{cost}-2|RHS| r o -100|ENDATA # MAXIMUM_NEGATED # max 2 100 # as lp_solve means it
        {pulp}{cost}2.000000000000e+00|ENDATA                     # # max 2 0 # PuLP 3 or older
        {pulp}{cost}2.000000000000e-01|ENDATA                     # # max 0.2 0 # PuLP 3 or older
        {pulp}{cost}-2.000000000000e0|ENDATA                      # # max 2 0 # PuLP 4 or newer
        {pulp}{cost}-2.000000000000e-1|ENDATA                     # # max 0.2 0 # --convention maximum-as-written
        {pulp}{cost}-2.000000000000e-10|RHS| r c 1.000000000000e1|ENDATA # # max 0.0000000002 0 # PuLP 4 or newer
        {pulp}{cost}-2|ENDATA                                     # # max -2 0 # --convention maximum-negated
        {pulp}{cost}-2|ENDATA                       # MAXIMUM_NEGATED # max 2 0 #
        {pulp}{cost}-2.000000000000e0|ENDATA # OBJECTIVE_COMMENTS_SKIPPED # min -2 0 #
        OBJSENSE| MAX|{cost}2.000000000000e0|ENDATA               # # max 2 0 #
        Maximize| o: 2 x|\\* constant term = -1.5e2 *\\|st| x <= 1|End # # max 2 -150 # objective-comments-skipped
        Minimize| o: 2 x|\\* constant term = 9 *\\|st| x <= 1|End # OBJECTIVE_COMMENTS_SKIPPED # min 2 0 #
        Minimize| o: 2 x + 9|\\* constant term = 9 *\\|st| x <= 1|End # # min 2 9 #
        Minimize| o: 2 x + 1|\\* constant term = 9 *\\|st| x <= 1|End # # min 2 1 # is ignored
        \\   Obj. scale       : 1|\\   Obj. offset      : 0|Minimize| 2 x|st| x <= 1|End # # min 2 0 #
        \\   Obj. offset      : 7|Minimize| 2 x|st| x <= 1|End    # # min 2 0 # the offset 7
        *   Obj. scale       : 0.5|{cost}2|ENDATA                 # # min 2 0 # the scale 0.5
        """)
    void readsTheObjectiveAsItsWriterMeantIt(
            String text, @Nullable Convention convention, String expected, @Nullable String warning)
            throws InputException {
        Model model = read(text, convention);
        Objective objective = model.objective();
        assertThat(objective.isMaximized()).isEqualTo(expected.startsWith("max"));
        String[] words = expected.split(" ", -1);
        assertThat(objective.terms().coefficient(0)).isEqualTo(Rational.parse(words[1]));
        assertThat(objective.constant()).hasToString(words[2]);
        assertWarns(objective.warnings(), warning);
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        {integer} LO b k 0|ENDATA                               # # k int [0,]  # marker-lower-keeps-upper
        {integer} MI b k|ENDATA                                 # # k int [,]   # marker-lower-keeps-upper
        {integer} LO b k 0|ENDATA        # MARKER_LOWER_KEEPS_UPPER # k int [0,1] #
        {integer} LO b k 0| PL b k|ENDATA                       # # k int [0,]  #
        *SENSE:Minimize|{integer} LO b k 0|ENDATA               # # k int [0,]  #
        ROWS| L c|COLUMNS| k c 1|BOUNDS| LI b k 2|ENDATA        # # k int [2,]  #
        ROWS| L c|COLUMNS| x c 3|RHS| r c 2|RANGES| r c -2|ENDATA # # c: 3 x [0,2] # L row 'c' has the negative range -2
        ROWS| G c|COLUMNS| x c 3|RHS| r c 2|RANGES| r c -2|ENDATA # # c: 3 x [2,4] # JuMP
        ROWS| E c|COLUMNS| x c 3|RHS| r c 2|RANGES| r c -2|ENDATA # # c: 3 x [0,2] #
        ROWS| L c|COLUMNS| x c 3|RHS| r c 2|RANGES| r c -2|ENDATA # NEGATIVE_RANGE_CROSSES # c: 3 x [4,2] #
        ROWS| G c|COLUMNS| x c 3|RHS| r c 2|RANGES| r c -2|ENDATA # NEGATIVE_RANGE_CROSSES # c: 3 x [2,0] #
        {cost}1|BOUNDS| UP b q 3|QUADOBJ| q q 2|ENDATA          # # q [0,3]     #
        {cost}1|BOUNDS| FR b q|QCMATRIX c| x q 2| q p 1|ENDATA  # # q [,]; p [0,] #
        st| c: x < 2| d: x > 1|End                              # # c: 1 x [,2] # < in row 'c' is read as <=
        st| c: x <= 2|Bounds| x > 1|End                         # # x [1,]      # 4: > is read as >=
        st| c: x =< 2| d: x => 1|End                            # # c: 1 x [,2] #
        """)
    void warnsWhereSolversDisagreeOnTheConstraints(
            String text, @Nullable Convention convention, String expected, @Nullable String warning)
            throws InputException {
        Model model = read(text, convention);
        assertThat(describe(model)).contains(expected);
        assertWarns(model.origin().warnings(), warning);
    }

    @Test
    void aBoundOnAColumnThatNoQuadraticTermHasIsStillAnError() {
        Texts.assertRefused(
                "ROWS\n N o\nCOLUMNS\n x o 1\nBOUNDS\n UP b y 3\n UP b q 3\nQUADOBJ\n q q 2\nENDATA",
                ModelFormat.MPS,
                6,
                "unknown column 'y'");
    }
}
