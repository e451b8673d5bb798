package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.internal.read.ViprReader;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tiny proofs in VIPR's notation. Each rejected one breaks one condition of an accepted one. */
class IntegerRulesTest {
    /** x and y are integer, z is not. Constraints 0 to 5 are the box; 6 and 7 are 1 ≤ 2 x + 4 y ≤ 3/2; 8 is x + z = 2. */
    private static final String PROBLEM = """
            VER 1.1 VAR 3 x y z INT 2 0 1 OBJ %s CON 9 6
            xl G -3 1 0 1  xu L 3 1 0 1  yl G -3 1 1 1  yu L 3 1 1 1  zl G -1 1 2 1  zu L 5/2 1 2 1
            low G 1 2 0 2 1 4  high L %s 2 0 2 1 4  link E 2 2 0 1 2 1
            """;

    private static IntegerVerification check(String objective, String high, String claim, String steps)
            throws InputException {
        String[] lines = steps.isBlank() ? new String[0] : steps.split(";");
        String text = PROBLEM.formatted(objective, high) + claim + " DER " + lines.length + "\n"
                + Stream.of(lines)
                        .map(line -> "d " + line + (line.strip().endsWith("}") ? " -1" : ""))
                        .collect(Collectors.joining("\n"));
        ViprReader.Content file =
                ViprReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text");
        return Verifier.verifyInteger(file.model(), file.proof());
    }

    private static void assertOutcome(IntegerVerification result, String condition, Integer step, String reason) {
        assertThat(result.rejection().map(fault -> fault.condition().name()).orElse(null))
                .as(result.toString())
                .isEqualTo(condition);
        assertThat(result.failedStep()).isEqualTo(step == null ? OptionalInt.empty() : OptionalInt.of(step));
        assertThat(result.toString()).contains(reason == null ? "accepted" : reason);
    }

    /** The steps, from number 9 on, are checked for their own sake: the claim is only that x = 1, y = 0, z = 1 is a solution. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            G 1/2 2 0 1 1 2 { lin 1 6 1/2 }                                   | | |
            G 1/4 2 1 2 0 1 { lin 1 6 1/2 }                                   | | |
            L -1/2 2 0 -1 1 -2 { lin 1 6 -1/2 }                               | | |
            G 2/3 2 0 1 1 2 { lin 1 6 1/2 }                                   | STEP_FOLLOWS | 9 | gives >= 0.5, which falls short of the stated >= 2/3
            L 1/2 2 0 1 1 2 { lin 1 6 1/2 }                                   | STEP_FOLLOWS | 9 | the sum has the sense >=, but <= is stated
            E 1/2 2 0 1 1 2 { lin 1 6 1/2 }                                   | STEP_FOLLOWS | 9 | but = is stated
            G 1/2 2 0 1 1 3 { lin 1 6 1/2 }                                   | STEP_FOLLOWS | 9 | misses the stated coefficient of y by 1
            G -9 1 0 1 { lin 1 6 1/2 }                                        | STEP_FOLLOWS | 9 | misses the stated coefficient of y by 2
            G -9 0 { lin 2 6 1 7 -1 }                                         | | |
            G 3 2 0 4 1 8 { lin 2 6 1 7 1 }                                   | STEP_FOLLOWS | 9 | the weight of step 7 (high) has the wrong sign
            G 3 2 0 4 1 8 { lin 3 6 1 8 0 7 1 }                               | STEP_FOLLOWS | 9 | the weight of step 7 (high)
            G 1 2 0 2 1 4 { lin 2 6 1 7 0 }                                   | | |
            E 4 2 0 2 2 2 { lin 1 8 2 }                                       | | |
            L 5 2 0 2 2 2 { lin 1 8 2 }                                       | | |
            G 3 2 0 2 2 2 { lin 1 8 2 }                                       | | |
            E 3 2 0 2 2 2 { lin 1 8 2 }                                       | STEP_FOLLOWS | 9 | falls short
            E 5 2 0 2 2 2 { lin 1 8 2 }                                       | STEP_FOLLOWS | 9 | falls short
            G 1 0 { lin 0 }                                                   | STEP_FOLLOWS | 9 | gives >= 0
            G 0 0 { lin 0 }                                                   | | |
            G 1 2 0 1 1 2 { rnd 1 6 1/2 }                                     | | |
            G 2 2 0 1 1 2 { rnd 1 6 1/2 }                                     | STEP_FOLLOWS | 9 | gives >= 1,
            L -1 2 0 -1 1 -2 { rnd 1 6 -1/2 }                                 | | |
            L -2 2 0 -1 1 -2 { rnd 1 6 -1/2 }                                 | STEP_FOLLOWS | 9 | gives <= -1,
            G 2 2 0 2 1 4 { rnd 1 6 1 }                                       | STEP_FOLLOWS | 9 | gives >= 1,
            G 1 2 0 1/2 1 1 { rnd 1 6 1/4 }                                   | WHOLE_SUM | 9 | the coefficient of x is fractional
            L 2 1 2 1 { rnd 1 5 1 }                                           | WHOLE_SUM | 9 | z is not an integer variable
            E 1/2 1 0 1 { asm }; E 1/2 1 0 1 { rnd 1 9 1 }                    | | |
            E 1/2 1 0 1 { asm }; E 0 1 0 1 { rnd 1 9 1 }                      | STEP_FOLLOWS | 10 | falls short
            G -11 1 0 2 { lin weak { 0 } 1 6 1 }                              | | |
            G -10 1 0 2 { lin weak { 0 } 1 6 1 }                              | STEP_FOLLOWS | 9 | gives >= -11,
            L 14 1 0 2 { lin weak { 0 } 1 7 1 }                               | | |
            L 13 1 0 2 { lin weak { 0 } 1 7 1 }                               | STEP_FOLLOWS | 9 | gives <= 14,
            G -5 1 0 1 { rnd weak { 0 } 1 6 1/2 }                             | | |
            E 2 1 0 1 { lin weak { 0 } 1 8 1 }                                | STEP_FOLLOWS | 9 | coefficient of z by 1
            L 0 1 1 1 { asm }; G 1 1 0 2 { lin weak { 1 U 1 9 0 } 1 6 1 }     | | |
            G 0 1 1 -2 { asm }; G 1 1 0 2 { lin weak { 1 U 1 9 0 } 1 6 1 }    | | |
            E 0 1 1 1 { asm }; G 1 1 0 2 { lin weak { 1 U 1 9 0 } 1 6 1 }; L 2 1 0 2 { lin weak { 1 L 1 9 0 } 1 7 1 } | | |
            G 0 1 1 1 { asm }; G 1 1 0 2 { lin weak { 1 U 1 9 0 } 1 6 1 }     | STEP_FOLLOWS | 10 | gives >= -11,
            L 0 1 1 1 { asm }; G 1 1 0 2 { lin weak { 0 } 1 6 1 }             | STEP_FOLLOWS | 10 | gives >= -11,
            L 0 1 1 1 { asm }; G 1 1 0 2 { lin weak { 1 U 1 9 0 } 1 6 1 }; G 1 1 0 2 { lin weak { 0 } 1 6 1 } | STEP_FOLLOWS | 11 | gives >= -11,
            G 0 1 1 1 { asm }; L 2 1 0 2 { lin weak { 1 L 1 9 0 } 1 7 1 }; L 2 1 0 2 { lin weak { 0 } 1 7 1 } | STEP_FOLLOWS | 11 | gives <= 14,
            L 2 1 1 1 { rnd weak { 0 } 1 7 1/4 } 9; G -7 1 0 2 { lin weak { 0 } 1 6 1 } | | |
            L 9 1 1 1 { lin 1 3 1 }; G -11 1 0 2 { lin weak { 1 U 1 9 9 } 1 6 1 } | | |
            G -11 1 0 2 { lin weak { 1 U 1 7 0 } 1 6 1 }                      | STEP_FOLLOWS | 9 | step 7 (high) is listed as a bound
            G 1 2 0 2 1 4 { lin 1 9 1 }                                       | KNOWN_STEP | 9 | step 9, which is not an earlier step
            G 1 2 0 2 1 4 { lin 1 -1 1 }                                      | KNOWN_STEP | 9 | step -1, which is not an earlier step
            G 0 1 0 1 { asm } 10; G 0 1 0 1 { lin 1 9 1 }                     | | |
            G 0 1 0 1 { asm } 10; G 0 1 0 1 { lin 1 9 1 }; G 0 1 0 1 { lin 1 9 1 } | KNOWN_STEP | 11 | after the last use
            G 0 1 0 1 { asm } 12; G 0 1 1 1 { asm } 11; G 0 0 { lin 0 }; G 0 1 1 1 { lin 1 10 1 } | KNOWN_STEP | 12 | after the last use
            G 1 2 0 2 1 4 { lin incomplete }                                  | STEP_FOLLOWS | 9 | it is incomplete
            G 4 1 0 1 { asm }; L 77 1 2 5 { lin 2 9 1 1 -1 }                  | | |
            G 4 1 0 1 { asm }; G 99 0 { lin weak { 0 } 1 9 1 }                | | |
            G 3 1 0 1 { asm }; G 99 0 { lin weak { 0 } 1 9 1 }                | STEP_FOLLOWS | 10 | gives >= 0,
            G 4 1 0 1 { asm }; G 5 1 0 1 { lin weak { 0 } 1 9 1 }             | STEP_FOLLOWS | 10 | gives >= 4,
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 }  | | |
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 10 6 9 }  | | |
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 1 2 0 1 2 1 { uns 8 9 8 10 }  | | |
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 2 2 0 2 1 4 { uns 6 9 6 10 }  | STEP_FOLLOWS | 11 | the branch that ends in step 6 (low)
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 7 9 6 10 }  | STEP_FOLLOWS | 11 | the branch that ends in step 7 (high)
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 8 10 }  | STEP_FOLLOWS | 11 | the branch that ends in step 8 (link)
            L 0 1 0 1 { asm }; G 1 1 0 1 { asm }; G 0 2 0 4 1 8 { uns 6 9 6 10 }  | STEP_FOLLOWS | 11 | the branch
            L 0 1 0 1 { asm }; G 2 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 }  | BRANCHES_COVER | 11 | with <= 0 and >= 2
            L 1/2 1 0 1 { asm }; G 3/2 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 } | BRANCHES_COVER | 11 | whole k
            L 0 1 0 1 { asm }; G 1 1 1 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 }  | BRANCHES_COVER | 11 | one sum
            L 0 1 0 1 { asm }; L 1 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 }  | BRANCHES_COVER | 11 | with <= 0 and <= 1
            G 1 1 0 1 { asm }; E 0 1 0 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 }  | BRANCHES_COVER | 11 | with >= 1 and = 0
            L 0 1 2 1 { asm }; G 1 1 2 1 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 }  | WHOLE_SUM | 11 | it branches on a sum that need not be an integer
            L 0 1 0 1/2 { asm }; G 1 1 0 1/2 { asm }; G 0 2 0 2 1 4 { uns 6 9 6 10 } | WHOLE_SUM | 11 | the coefficient of x
            """)
    void steps(String steps, String condition, Integer step, String reason) throws InputException {
        assertOutcome(check("min 0", "2", "RTP range -inf inf SOL 1 s 2 0 1 2 1", steps), condition, step, reason);
    }

    private static final String SPLIT =
            "L 0 2 0 1 1 2 { asm }; G 1 2 0 1 1 2 { asm }; G 1 0 { lin 2 6 1 9 -2 }; L -1 0 { lin 2 7 1 10 -2 };";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            SPLIT G 1 0 { uns 11 9 12 10 }                    | | |
            SPLIT G 1 0 { uns 12 10 11 9 }                    | | |
            SPLIT E 1 0 { uns 12 10 11 9 }; G 1 0 { lin 1 11 1 } | | |
            SPLIT G 1 0 { uns 11 10 12 9 }                    | CLAIM_DERIVED | 13 | rests on the assumption of step 9 (d)
            SPLIT G 1 0 { uns 11 9 11 10 }                    | CLAIM_DERIVED | 13 | rests on the assumption of step 9
            SPLIT G 1 0 { uns 12 9 12 10 }                    | CLAIM_DERIVED | 13 | rests on the assumption of step 10
            SPLIT G 0 0 { uns 11 9 12 10 }                    | CLAIM_DERIVED | 12 | rests on the assumption of step 10
            SPLIT G 1 0 { lin 2 11 1 12 -1 }; G 1 0 { uns 13 9 12 10 } | CLAIM_DERIVED | 14 | rests on the assumption of step 10
            SPLIT G 1 0 { lin 3 11 1 9 0 11 1 }; G 1 0 { uns 13 9 12 10 } | | |
            L -9 1 1 1 { asm }; G 1 0 { lin weak { 1 U 1 9 -9 } 1 6 1 } | CLAIM_DERIVED | 10 | rests on the assumption of step 9
            L 3 1 1 1 { asm }; G 1 2 0 1 1 2 { rnd 1 6 1/2 }; G -5 1 0 1 { lin weak { 1 U 1 9 3 } 1 10 1 }; G 1 0 { lin 4 10 2 7 -1 11 0 0 0 } | | |
            G 1 2 0 1 1 2 { rnd 1 6 1/2 }                     | CLAIM_DERIVED | 9 | step 9 (d): the proof ends without a contradiction
            G 1 0 { sol }                                     | CUTOFF_ATTAINED | 9 | gives no solution
            """)
    void infeasibility(String steps, String condition, Integer step, String reason) throws InputException {
        assertOutcome(
                check("min 0", "3/2", "RTP infeas SOL 0", steps.replace("SPLIT", SPLIT)), condition, step, reason);
    }

    /** With 2 x + 4 y ≤ 2, the solutions are x = 1, y = 0, z = 1 and x = 3, y = −1, z = −1. */
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            min 1 0 1 | range -1/2 1 SOL 1 s 2 0 1 2 1   | G -1/2 OBJ { lin 2 8 1 5 -1 } | | |
            min 1 0 1 | range -1/2 1 SOL 1 s 2 0 1 2 1   | G -1/2 1 0 1 { lin 2 8 1 5 -1 } | | |
            min 1 0 1 | range 0 1 SOL 1 s 2 0 1 2 1      | G -1/2 OBJ { lin 2 8 1 5 -1 } | CLAIM_DERIVED | 9 | ends without the bound 0
            min 1 0 1 | range -3 0 SOL 1 s 2 0 1 2 1     | ''                            | VALUE_ATTAINED | | worse than the claimed 0
            min 1 0 1 | range -3 1 SOL 0                 | ''                            | VALUE_ATTAINED | | no solution is given
            min 1 0 1 | range -3 inf SOL 0               | ''                            | | |
            min 1 0 1 | range -inf 1 SOL 2 t 3 0 3 1 -1 2 -1 s 2 0 1 2 1 | ''            | | |
            min 1 0 1 | range -inf 1 SOL 2 t 1 0 2 s 2 0 1 2 1 | ''                      | WITHIN_SIDES | | row high
            min 1 0 1 | range -inf 1 SOL 1 s 2 0 1/2 2 3/2 | ''                          | WHOLE_POINT | | x the value 0.5
            max 1 0 1 | range 3 3 SOL 1 t 3 0 3 1 -1 2 -1 | ''                           | | |
            max 1 0 1 | range 1 3 SOL 1 s 2 0 1 2 1      | ''                            | | |
            max 1 0 1 | range 2 3 SOL 1 s 2 0 1 2 1      | ''                            | VALUE_ATTAINED | | worse than the claimed 2
            max 1 0 1 | range 1 2 SOL 1 s 2 0 1 2 1      | ''                            | CLAIM_DERIVED | 8 | ends without the bound 2
            max 1 0 1 | range 3 3 SOL 1 t 3 0 3 1 -1 2 -1 | G 4 OBJ { sol }              | | |
            max 1 0 1 | range 3 3 SOL 1 t 3 0 3 1 -1 2 -1 | G 5 OBJ { sol }              | CUTOFF_ATTAINED | 9 | allows only: objective >= 4
            max 1 0 1 | range 3 3 SOL 1 t 3 0 3 1 -1 2 -1 | L 3 OBJ { sol }              | CUTOFF_ATTAINED | 9 | allows only
            max 1 0 1 | range 3 3 SOL 1 t 3 0 3 1 -1 2 -1 | G 4 1 1 1 { sol }            | CUTOFF_ATTAINED | 9 | allows only
            max 1 0 1 | range -inf 2 SOL 1 t 3 0 3 1 -1 2 -1 | G 4 OBJ { sol }; G 1 0 { lin 2 9 1 1 -1 } | CUTOFF_ATTAINED | 10 | whose objective value is 3
            max 1 0 1 | infeas SOL 1 t 3 0 3 1 -1 2 -1   | G 4 OBJ { sol }; G 1 0 { lin 2 9 1 1 -1 } | CUTOFF_ATTAINED | 10 | whose objective value is 3
            min 1 2 1 | range -inf 1 SOL 1 s 2 0 1 2 1   | L 1 OBJ { sol }               | | |
            min 1 2 1 | range -inf 1 SOL 1 s 2 0 1 2 1   | L 0 OBJ { sol }               | CUTOFF_ATTAINED | 9 | allows only: objective <= 1
            min 1 0 1/2 | range -inf 1 SOL 1 s 2 0 1 2 1 | L 0 OBJ { sol }               | CUTOFF_ATTAINED | 9 | allows only: objective <= 0.5
            min 1 0 1 | range -inf 1 SOL 1 s 2 0 1 2 1   | L 0 OBJ { sol }               | | |
            """)
    void objectives(String objective, String claim, String steps, String condition, Integer step, String reason)
            throws InputException {
        assertOutcome(check(objective, "2", "RTP " + claim, steps), condition, step, reason);
    }

    @Test
    void aWeakSumNeedsTheBoundThatItLacks() throws InputException {
        String text =
                "VER 1.1 VAR 2 x y INT 0 OBJ min 0 CON 2 0 a G 1 2 0 1 1 1 b G 0 1 1 1 RTP infeas SOL 0 DER 1 d G -9 1 0 1 { lin weak { 0 } 1 0 1 } -1";
        ViprReader.Content file =
                ViprReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text");
        assertOutcome(
                Verifier.verifyInteger(file.model(), file.proof()),
                "STEP_FOLLOWS",
                2,
                "of y by 1, and there is no upper bound");
    }

    @Test
    void aGivenStepMustBeTheModels() throws InputException {
        Model model = ModelFiles.parse("min st c: 2 x >= 1\nbounds x <= 4\ngeneral x\nend", ModelFormat.LP);
        Terms terms = model.rows().get(0).terms();
        Inequality lower = Inequality.ofRow("c", Side.LOWER);
        for (Step forged : List.of(
                given(new Constraint(terms, Constraint.AT_LEAST, Rational.of(9)), lower),
                given(new Constraint(terms, Constraint.EQUAL, Rational.ONE), lower),
                given(new Constraint(Terms.unit(0), Constraint.AT_LEAST, Rational.ONE), lower),
                given(new Constraint(terms, Constraint.AT_MOST, Rational.ONE), Inequality.ofRow("c", Side.UPPER)),
                given(new Constraint(terms, Constraint.AT_LEAST, Rational.ONE), Inequality.ofRow("d", Side.LOWER)))) {
            assertOutcome(
                    Verifier.verifyInteger(model, Proof.infeasible((same, checker) -> checker.accept(forged))),
                    "KNOWN_NAME",
                    0,
                    "step 0: the model does not have");
        }
    }

    @Test
    void theBestSolutionCountsWhereverItStands() throws InputException {
        Model model = ModelFiles.parse("min x st c: x >= 1", ModelFormat.LP);
        List<PointCertificate> points = List.of(Proofs.point("x", "3"), Proofs.point("x", "1"), Proofs.point("x", "2"));
        Proof proof = Proof.range(points, Optional.empty(), Optional.of(Rational.ONE), Proof.NO_STEPS);
        assertOutcome(Verifier.verifyInteger(model, proof), null, null, null);
    }

    private static Step given(Constraint constraint, Inequality side) {
        return new Step("", constraint, new Step.Given(side), Step.KEPT);
    }
}
