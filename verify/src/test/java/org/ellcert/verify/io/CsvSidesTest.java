package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.io.Texts.describe;

import org.ellcert.verify.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and lines of a matrix that are no variables and no constraints. A bar starts a new line. */
class CsvSidesTest {
    private static Model read(String text) throws InputException {
        return ModelFiles.parse(text.replace('|', '\n'), ModelFormat.CSV);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,x,y,min,max|a,1,2,8,9|b,1,0,,3|c,0,1,2,",
                "row,x,y,Lower Bound,Upper Bound|a,1,2,8,9|b,1,0,-inf,3|c,0,1,2,inf",
                "Diet, with min and max||;x;y;LB;UB|a;1;2;8;9|b;1;0;;3|c;0;1;2",
                "name,x,y,lhs,rhs|a,1,2,8,9|b,1,0,,3|c,0,1,2,",
                "name,lhs,x,y,rhs|a,8,1,2,9|b,,1,0,3|c,2,0,1,",
                "name,x,y,Max (g),Min (g)|a,1,2,9,8|b,1,0,3,|c,0,1,,2",
                "name,x,y,at least,at most|a,1,2,8,9|b,1,0,,3|c,0,1,2,",
                "name,x,y,lowerBound,upper_bound|a,1,2,8,9|b,1,0,,3|c,0,1,2,",
                "name\tx\ty\trow_lower\trow_upper|a\t1\t2\t8\t9|b\t1\t0\t\t3|c\t0\t1\t2\t"
            })
    void readsTwoColumnsAsTheSidesOfEachRow(String text) throws InputException {
        Model model = read(text);
        assertThat(describe(model)).isEqualTo("a: 1 x 2 y [8,9]; b: 1 x [,3]; c: 1 y [2,]; x [,]; y [,]");
        assertThat(model.origin().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        x,y,min|1,2,8                               # R1: 1 x 2 y [8,];         # ""
        x,y,max|1,2,8                               # R1: 1 x 2 y [,8];         # ""
        x,y,lb,ub|1,2,8,9                           # R1: 1 x 2 y [8,9];        # ""
        t_min,t_max,rhs|1,2,8                       # R1: 1 t_min 2 t_max [,8]; # ""
        left,right,b|1,2,8                          # R1: 1 left 2 right [,8];  # ""
        x,min_kg,max_kg|1,8,9                       # R1: 1 x [8,9];            # 'min_kg' is read as the lower side
        high,low,rhs|1,2,8                          # R1: 1 high 2 low [,8];    # ""
        x,min,rhs|1,2,8                             # R1: 1 x [2,8];            # 'min' is read as the lower side
        x,Limit (lb)|1,8                            # R1: 1 x [,8];             # ""
        x,Limit (min)|1,8                           # R1: 1 x [,8];             # is read as the right-hand side
        x,min (lb),max (lb)|1,8,9                   # R1: 1 x [8,9];            # ""
        x,Limit (min),Limit (max)|1,8,9             # R1: 1 x [8,9];            # is read as the lower side
        x,left,right|1,2,3,8                        # 1 x 2 left 3 right [,8];  # ""
        x,lo,hi|1,8,9                               # R1: 1 x [8,9];            # and 'hi' as the upper
        name,min,max,x,y|a,8,9,1,2                  # a: 1 x 2 y [8,9];         # 'min' is read as the lower side
        x,min,max,b|1,2,3,4                         # R1: 1 x 2 min 3 max [,4]; # 'min' is read as a variable
        x,LHS,sense,rhs|1,0,>=,4                    # R1: 1 x [4,];             # 'LHS' is read as a variable
        x,l,u|1,2,3                                 # R1: 1 x 2 l [,3];         # 'l' is read as a variable
        n,x,sense,rhs|a,1,>=,6|b,2,,8               # b: 2 x [,8];              # 3: row 'b' has an empty sense
        n,x,sense,rhs|a,1,,6|b,2,,8                 # b: 2 x [,8];              # ""
        a,1,>=,6|b,2,>=,1|Sum,3,7                   # Sum: 3 x1 [,7];           # 3: row 'Sum' has an empty sense
        a,1,>=,6|b,2,>=,1|Grand total,3,<=,7        # 3 x1 [,7];                # is the sum of the lines above it
        n,x,min,max|a,1,6,|b,2,,1|Total,3,6,1       # Total: 3 x [6,1];         # is the sum of the lines above it
        a,1,>=,6|b,2,>=,1|total,1,<=,7              # total: 1 x1 [,7];         # ""
        x,y,Total,rhs|1,2,3,9|4,1,5,9               # R1: 1 x 2 y 3 Total       # is the sum of the columns before it
        x,y,Total,rhs|1,2,3,9|1,1,-1,0              # R1: 1 x 2 y 3 Total       # ""
        """)
    void warnsWhereItIsInDoubt(String text, String expected, String warning) throws InputException {
        Model model = read(text);
        assertThat(describe(model)).contains(expected);
        assertThat(model.origin().warnings())
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(given -> given.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        name,x,min,max|a,1,2,3|cost,4,, # 3 # gives no side
        name,x,min,max|a,1,2,3,4        # 2 # 5 cells, but the header has 4
        name,x,min,max|a,1,2,3|b,1,2,?  # 3 # not a number
        name,x,min,max,note|a,1,2,3,ok  # 1 # column 5, 'note', must hold numbers
        name,min,max|a,2,3              # 1 # no variable
        """)
    void refusesALineThatDoesNotFit(String text, int line, String cause) {
        Texts.assertRefused(text.replace('|', '\n'), ModelFormat.CSV, line, cause);
    }
}
