package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.io.Texts.describe;

import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts, a bar starts a new line. */
class CsvReadingTest {
    private static Model read(String text) throws InputException {
        return ModelFiles.parse(text.replace('|', '\n'), ModelFormat.CSV);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "row,x,y,sense,rhs|a,1.5,2,<=,3|b,0,-1,>=,4",
                ",x,y,sense,|a,1.5,2,L,3,,|,,,,|b,0,-1,G,4",
                "x,y|a,1.5,2,3|b,0,-1,>=,4",
                "x,y,sense,rhs|a,1.5,2,<=,3|b,0,-1,>=,4",
                "Plan for 2027;;;||name;x;y;op;b|a;1,5;2;<=;3|b;0;-1;>=;4",
                "sep=;|name;x;y;op;b|a;1.5;2;<=;3|b;0;-1;\u2265;4",
                "\"name\",\"x\",\"y\",\"op\",\"b\"|\"a\",\"1,5\",\"2\",\"<=\",\"3\"|b , 0 , \u22121 , >= , 4",
                "# note|name\tx\ty\top\tb|a\t1.5\t2\t<=\t3|# note|b\t0\t-1\t>=\t4"
            })
    void readsOneMatrixHoweverItWasSaved(String text) throws InputException {
        Model model = read(text);
        assertThat(describe(model)).isEqualTo("a: 1.5 x 2 y [,3]; b: -1 y [4,]; x [,]; y [,]");
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3|4,5,=,6", "1 2  3|4 5 = 6", "A title|1;2;3|4;5;eq;6"})
    void numbersWhatHasNoName(String text) throws InputException {
        assertThat(describe(read(text))).isEqualTo("R1: 1 x1 2 x2 [,3]; R2: 4 x1 5 x2 [6,6]; x1 [,]; x2 [,]");
    }

    @Test
    void takesAnIndexColumnAsNames() throws InputException {
        assertThat(describe(read(",x,y,rhs|0,1,2,3"))).startsWith("0: 1 x 2 y [,3]");
    }

    @Test
    void warnsOfEmptyCellsAndStrictSenses() throws InputException {
        assertThat(read("1,2,3|,2,3|1,1,<,2").origin().warnings())
                .containsExactly(
                        "text:2: an empty coefficient is read as 0",
                        "text:3: < is read as <=, since a linear program has no strict inequalities");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            1,2,3|1,2                   # 2 # expected 2 coefficients
            1,2,3|1,2,3,4               # 2 # expected 2 coefficients
            1,abc,3|1,2,3               # 1 # 'abc' is not a number
            1,2,abc|1,2,3               # 1 # 'abc' is not a number
            1,NaN,3                     # 1 # 'NaN' is not a number
            x,y,rhs|1,2,|3,4,           # 1 # the header has 3 cells
            rhs,x,y|1,2,3               # 1 # must be the last column
            x,x,rhs|1,2,3               # 1 # duplicate variable name
            a,1,2|a,1,3                 # 2 # duplicate row name
            1.234;2;3                   # 1 # thousands separator
            1,"1,234",3                 # 1 # thousands separator
            1,5;2;3|1.5;2;3             # 2 # a different decimal mark
            1.234,5;2;3                 # 1 # thousands separators
            "a|b",1,2,3                 # 1 # must close on its line
            x,y,rhs                     # 1 # no inequality found
            """)
    void refusesWhatIsBrokenOrAmbiguous(String text, int line, String cause) {
        Texts.assertRefused(text.replace('|', '\n'), ModelFormat.CSV, line, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,sense,rhs|# b,1,<=,0|a,1,>=,5|#c,1,<=,0",
                "name,x,sense,rhs|a,1,>=,5|\"# b\",1,<=,0|  # 2,1,<=,0",
                "# name,x,sense,rhs|a,1,>=,5",
                "# saved, by hand, today|name,x,sense,rhs|# then, some, more|a,1,>=,5"
            })
    void leavesOutWhatIsCommentedOut(String text) throws InputException {
        Model model = read(text);
        assertThat(describe(model)).isEqualTo("a: 1 x [5,]; x [,]");
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"No.", "#", "row_id", "Unnamed: 0", "Nr.", "Row No", "constraint number", "idx"})
    void takesRowNumbersAsNames(String heading) throws InputException {
        Model model = read(heading + ",x,sense,rhs|1,1,>=,5|2,1,<=,1");
        assertThat(describe(model)).isEqualTo("1: 1 x [5,]; 2: 1 x [,1]; x [,]");
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            Zeile,x,rhs|1,1,5|2,1,1         @ the first column counts the rows
            0,1,5|1,1,1|2,4,4               @ the first column counts the rows
            id,x,rhs|2.5,1,5|-1,1,1         @ rename it if it is a variable
            a,1,5|// b,1,1                  @ only # starts a comment
            a,1,5|#2,1,1                    @ is a comment
            """)
    void warnsOfAFirstColumnInDoubt(String text, String warning) throws InputException {
        assertThat(read(text).origin().warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void namesAColumnAfterTheRightHandSide() {
        Texts.assertRefused("a,1,>=,5,checked", ModelFormat.CSV, 1, "column 5, 'checked', comes after");
        Texts.assertRefused("x,sense,rhs,note\n1,>=,5,", ModelFormat.CSV, 1, "column 4, 'note', comes after");
    }

    @Test
    void warnsIfATypingErrorTurnsAVariableIntoRowNames() throws InputException {
        Model model = ModelFiles.parse("x,y,sense,rhs\n1O,1,>=,5\n2,1,<=,3\n", ModelFormat.CSV);
        assertThat(model.origin().warnings()).singleElement().asString().contains("'1O' is not a number");
    }

    @Test
    void aDroppedLineIsNotCountedAsOneMoreLineThatWasRead() throws InputException {
        Model model = ModelFiles.parse("//a,1,>=,5\n#2,1,<=,3\n", ModelFormat.CSV);
        assertThat(model.origin().warnings()).hasSize(2);
    }

    @Test
    void anyNumberOfCommentsMayComeFirst() throws InputException {
        assertThat(ModelFiles.parse("# a note\n".repeat(300) + "1,2,3\n", ModelFormat.CSV)
                        .rows())
                .hasSize(1);
    }

    @Test
    void namesAnUnknownSense() {
        Texts.assertRefused("1,1,<=,2\n1,1,=>>,3\n", ModelFormat.CSV, 2, "in column 3, but found '=>>'");
    }
}
