package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, a bar starts a new line, and a question mark in brackets is a zero byte. */
class ForeignFormatsTest {
    private static byte[] bytes(String text) {
        return text.replace('|', '\n').replace("[?]", "\0").getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
        g3 1 1 0\t# problem ratio| 2 1 1 0 0| 1 0 0 0 0                 @ AMPL's .nl format    @ read MODEL.nl
        b3 1 1 0| 2 1 1 0 0|[?][?]                                      @ AMPL's .nl format    @ read MODEL.nl
        * #variable= 2 #constraint= 1|+1 x1 -1 x2 >= 0 ;                @ OPB                  @ read MODEL.opb
        min: +1 x1 ;|+1 x1 +2 ~x2 >= 1 ;                                @ OPB                  @ read MODEL.opb
        * #variable= 2 #constraint= 1 #soft= 1|soft: 6 ;|[2] +1 x1 >= 1 ; @ WBO                @ binary variable
        <?xml version="1.0"?>|<sbml level="3">                          @ SBML                 @ read_sbml_model
        <?xml version="1.0"?>|<osil xmlns="os">                         @ OSiL                 @ read MODEL.osil
        <?xml version="1.0"?>|<other/>                                  @ XML                  @ MPS or CPLEX LP
        {"name":"MathOptFormat Model","variables":[]}                   @ MathOptFormat        @ read_from_file
        {|  "version": {|    "major": 1,|    "minor": 7                 @ MathOptFormat        @ read_from_file
        {|"metabolites": [                                              @ COBRA                @ load_json_model
        {"format": "ellcert-certificate/1"}                             @ a certificate        @ in its place
        {"rows": [1, 2]}                                                @ JSON                 @ MPS or CPLEX LP
        VER 1.0|VAR 2|x y                                               @ VIPR                 @ ellcert verify
        VER|3|OBJSENSE|MIN|VAR|2 1                                      @ CBF                  @ MODEL.cbf
        STATISTICS|  Problem name     : m                               @ CIP                  @ read MODEL.cip
        c a formula|p cnf 2 2|1 -2 0|2 1 0                              @ DIMACS CNF           @ read MODEL.cnf
        p min 2 1|n 1 3|a 1 2 0 5 2                                     @ DIMACS               @ --mincost
        p max 2 1|a 1 2 5                                               @ DIMACS               @ --maxflow
        p mip max 2 3 6|n p n                                           @ GLPK's own           @ --glp
        var x >= 1;|subto cap: x <= 3;                                  @ ZIMPL                @ read MODEL.zpl
        var 0..4: x;|constraint int_le(x, 3);                           @ FlatZinc             @ read MODEL.fzn
        var 0..4: x;|constraint x < 3;|solve satisfy;                   @ MiniZinc             @ --writeModel
        * a plan|Variables x;|Equations cap;| cap .. x =l= 10;          @ GAMS                 @ Convert
        /* a plan */|var x >= 0;|maximize c: x;                         @ MathProg             @ --math
        set I;|param a{I};                                              @ MathProg             @ --wlp
        /* a plan */|max: 3x + 2y;|c: x + y <= 4;                       @ lp_solve's own       @ 10 or 11 digits
        """)
    void namesAFormatByItsContent(String text, String format, String advice) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes(text));
        }
        for (String name : List.of("<stdin>", "model.lp", "model.mps")) {
            for (byte[] content : List.of(bytes(text), packed.toByteArray())) {
                assertThatThrownBy(() -> Texts.read(name, content))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(name + ":1: this is ")
                        .hasMessageContainingAll(format, advice);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "m.mod, minimize c: x;|s.t. a: x >= 1;, MathProg",
        "m.ZPL.gz, var x;, ZIMPL",
        "m.gms, * a plan|Sets i;, GAMS",
        "m.wcnf, 1 2 0|1 -2 0, DIMACS",
        "m.xls, [?][?][?][?][?], a workbook"
    })
    void namesAFormatByItsExtension(String name, String text, String format) {
        assertThatThrownBy(() -> Texts.read(name, bytes(text))).hasMessageContaining(format);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        m.mod   @ Minimize| x|st| c: x >= 1|End
        m.nl    @ ROWS| G c|COLUMNS| x c 1|ENDATA
        <stdin> @ g1 1 2 3 <= 4
        <stdin> @ b1,1,2,3
        """)
    void stillReadsAModelThatOnlyLooksForeign(String name, String text) throws InputException {
        assertThat(Texts.read(name, bytes(text)).rows()).hasSize(1);
    }
}
