package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ellcert.verify.Proofs.lp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.proof.ElasticModel;
import org.ellcert.verify.shared.proof.RepairProof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rejected repair is an accepted one with one text replaced, which breaks one condition. */
class RepairRuleTest {
    private static final Model MODEL = lp("need: x + y >= 5\n cap: 2 x + 2 y <= 7\nBounds\n y <= 9\nGeneral\n x y");

    /** Without integrality: need falls by 1.5, and cap would have to rise by 3. */
    private static final String BY_AMOUNT = """
            {'format': 'ellcert-certificate/2', 'verdict': 'repaired', 'integer': false, 'point': {'x': '3.5'},
             'repair': {'measure': 'amount', 'cost': '3', 'lower': '3',
              'changes': [{'row': 'need', 'side': 'lower', 'from': '5', 'to': '3.5'}],
              'prices': [{'row': 'need', 'side': 'lower', 'price': '2'}, {'row': 'cap', 'side': 'upper', 'price': '4'}],
              'bound': {'format': 'ellcert-certificate/2', 'verdict': 'optimal', 'objective': '3', 'point': {'x': '3.5', '~0': '1.5'},
               'multipliers': [{'row': 'need', 'side': 'lower', 'value': '2'}, {'row': 'cap', 'side': 'upper', 'value': '1'},
                {'variable': '~1', 'side': 'lower', 'value': '3'}]}}}
            """;

    private static final String FARKAS =
            "{'format': 'ellcert-certificate/1', 'verdict': 'infeasible', 'multipliers': [{'row': 'need', 'side': 'lower', 'value': '2'}, {'row': 'cap', 'side': 'upper', 'value': '1'}]}";

    private static final String STEPS =
            "{'format': 'ellcert-certificate/2', 'verdict': 'infeasible', 'integer': true, 'steps': [{'step': 0, 'row': 'need', 'side': 'lower'}, {'step': 1, 'row': 'cap', 'side': 'upper'}, {'step': 2, 'terms': {}, 'atLeast': '3', 'by': 'sum', 'weights': [[0, '2'], [1, '-1']]}]}";

    private static final String BY_COUNT = """
            {'format': 'ellcert-certificate/2', 'verdict': 'repaired', 'integer': true, 'point': {'x': '5'},
             'repair': {'measure': 'count', 'cost': '1', 'lower': '1',
              'changes': [{'row': 'cap', 'side': 'upper', 'from': '7', 'to': '10'}],
              'prices': [{'row': 'need', 'side': 'lower', 'price': '1'}, {'row': 'cap', 'side': 'upper', 'price': '1'}],
              'conflicts': [{'members': [{'row': 'need', 'side': 'lower'}, {'row': 'cap', 'side': 'upper'}], 'proof': PROOF}],
              'bound': {'format': 'ellcert-certificate/2', 'verdict': 'optimal', 'integer': true, 'objective': '1', 'point': {'move0': '1'},
               'steps': [{'step': 0, 'row': 'conflict0', 'side': 'lower'}]}}}
            """;

    private static RepairCertificate read(String text) throws InputException {
        return CertificateFiles.readAny(
                        new ByteArrayInputStream(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), "text")
                .onRepair()
                .orElseThrow();
    }

    private static void assertOutcome(String valid, String old, String replacement, String outcome)
            throws InputException {
        assertThat(valid).contains(old);
        RepairVerification result = Verifier.verifyRepair(MODEL, read(valid.replace(old, replacement)));
        assertThat(result.toString()).contains(outcome);
        assertThat(result.isAccepted()).isEqualTo(outcome.equals("accepted"));
    }

    @ParameterizedTest(name = "{0} -> {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'cost': '3'   | 'cost': '3.0'   | accepted
            'lower': '3'  | 'lower': '2'    | accepted
            'lower': '3'  | 'lower': '3.01' | 3.01
            'cost': '3'   | 'cost': '2.9'   | 2.9
            'cost': '3'   | 'cost': '3.1'   | 3.1
            'price': '4'  | 'price': '0'    | not positive
            'price': '4'  | 'price': '-4'   | not positive
            'price': '4'  | 'price': '0.5'  | in the proof of the bound
            'upper', 'price' | 'lower', 'price' | is infinite or not in the model
            'from': '5'   | 'from': '6'     | is not relaxed
            'to': '3.5'   | 'to': '6.5'     | is not relaxed
            'to': '3.5'   | 'to': '5'       | is not relaxed
            'row': 'need', 'side': 'lower', 'from' | 'variable': 'x', 'side': 'lower', 'from' | has no price
            {'x': '3.5'}  | {'x': '3.4'}    | in the mended model
            {'x': '3.5'}  | {'x': '3.6'}    | in the mended model
            'integer': false | 'integer': true | in the mended model
            'bound'       | 'unknown'       | rejected
            'objective': '3' | 'objective': '4' | in the proof of the bound
            'price': '4'} | 'price': '4'}, {'variable': 'x', 'side': 'lower', 'price': '1'} | in the proof of the bound
            'bound'       | 'scope': [{'row': 'need', 'side': 'lower'}, {'row': 'cap', 'side': 'upper'}], 'bound' | accepted
            'bound'       | 'scope': [{'row': 'need', 'side': 'lower'}], 'bound' | in the proof of the bound
            'bound'       | 'scope': [{'row': 'need', 'side': 'upper'}], 'bound' | the scope of the bound
            'amount'      | 'count'         | rejected
            """)
    void byAmount(String old, String replacement, String outcome) throws InputException {
        assertOutcome(BY_AMOUNT, old, replacement, outcome);
    }

    @ParameterizedTest(name = "{0} -> {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'to': '10'    | 'to': '99'      | accepted
            'to': '10'    | 'to': '9'       | in the mended model
            'to': '10'    | 'to': '6'       | is not relaxed
            'lower': '1'  | 'lower': '2'    | rejected
            'members': [{'row': 'need', 'side': 'lower'}, | 'members': [ | in conflict 1
            'members': [  | 'members': [{'variable': 'x', 'side': 'lower'}, | in conflict 1
            'lower', 'price': '1' | 'lower', 'price': '0.5' | in the proof of the bound
            '2'           | '3'             | in conflict 1
            'conflict0'   | 'need'          | in the proof of the bound
            """)
    void byCount(String old, String replacement, String outcome) throws InputException {
        for (String proof : List.of(FARKAS, STEPS)) {
            assertOutcome(BY_COUNT.replace("PROOF", proof), old, replacement, outcome);
        }
    }

    @Test
    void aConflictNeedsAProofOfInfeasibility() throws InputException {
        String solution =
                "{'format': 'ellcert-certificate/2', 'verdict': 'feasible', 'integer': true, 'point': {'x': '5'}}";
        assertOutcome(
                BY_COUNT.replace(
                        "{'row': 'need', 'side': 'lower'}, {'row': 'cap', 'side': 'upper'}]",
                        "{'row': 'need', 'side': 'lower'}]"),
                "PROOF",
                solution,
                "in conflict 1");
    }

    @Test
    void aBoundOfZeroNeedsNoProof() throws InputException {
        assertOutcome(BY_AMOUNT.replace("'bound'", "'unknown'"), "'lower': '3'", "'lower': '0'", "accepted");
    }

    @Test
    void aSideChangesOnlyOnce() throws InputException {
        RepairProof valid = (RepairProof) read(BY_AMOUNT);
        SideChange change = valid.changes().get(0);
        assertThat(Verifier.verifyRepair(
                                MODEL,
                                new RepairProof(
                                        valid.prices(),
                                        false,
                                        false,
                                        List.of(change, change),
                                        valid.point(),
                                        Rational.of(6),
                                        valid.lower(),
                                        List.of(),
                                        List.of(),
                                        valid.bound()))
                        .toString())
                .contains("changed twice");
    }

    @Test
    void theElasticModelStretchesBoundsAndCrossedSidesUnderNewNames() {
        Model crossed = Model.builder()
                .variable("~0", new Interval(Rational.of(3), Rational.ONE))
                .variable("y", Interval.NONNEGATIVE)
                .build();
        Map<Inequality, Rational> prices = Map.of(
                Inequality.ofVariable("~0", Side.LOWER),
                Rational.ONE,
                Inequality.ofVariable("~0", Side.UPPER),
                Rational.of(5));
        Model elastic = ElasticModel.of(crossed, prices);
        assertThat(elastic.variables()).extracting(Variable::name).containsExactly("~0", "y", "~~0", "~~1");
        assertThat(elastic.variables())
                .extracting(Variable::bounds)
                .containsExactly(Interval.FREE, Interval.NONNEGATIVE, Interval.NONNEGATIVE, Interval.NONNEGATIVE);
        assertThat(elastic.rows()).hasSize(2);
        PointCertificate between = Proofs.point("~0", "2", "~~0", "1", "~~1", "1");
        assertThat(Verifier.verify(elastic, between)).isInstanceOf(Verification.Accepted.class);
        assertThat(OptimumRule.value(elastic, between)).isEqualTo(Rational.of(6));
        assertThat(Verifier.verify(elastic, Proofs.point("~0", "2", "~~0", "1")))
                .isInstanceOf(Verification.Rejected.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'cost': '3',  | ""              | needs "cost" and "lower"
            , 'to': '3.5' | ""              | an entry of "changes" needs
            'row': 'cap', 'side': 'upper', 'price' | 'row': 'need', 'side': 'lower', 'price' | appears twice
            'amount'      | 'weight'        | measure
            """)
    void aMalformedRepairIsRefusedWithItsLine(String old, String replacement, String cause) {
        assertThatThrownBy(() -> read(BY_AMOUNT.replace(old, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageStartingWith("text:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"repair-amount-2.json", "repair-count-2.json"})
    void aStoredRepairStillHolds(String name) throws IOException {
        RepairCertificate stored = CertificateFiles.readAny(Path.of("src/test/resources/org/ellcert/verify/io", name))
                .onRepair()
                .orElseThrow();
        assertThat(Verifier.verifyRepair(MODEL, stored).rejection()).isEmpty();
        assertThat(stored.lower()).isEqualTo(stored.cost());
    }

    @Test
    void everyConflictIsChecked() throws InputException {
        String second = FARKAS + "}, {'members': [{'row': 'need', 'side': 'lower'}], 'proof': " + FARKAS;
        assertOutcome(BY_COUNT, "PROOF", second, "in conflict 2");
    }

    @Test
    void aConflictMayUseSidesWithoutAPrice() throws InputException {
        for (String proof : List.of(FARKAS, STEPS)) {
            String fixedNeed = BY_COUNT.replace("{'row': 'need', 'side': 'lower', 'price': '1'}, ", "")
                    .replace("'members': [{'row': 'need', 'side': 'lower'}, ", "'members': [");
            assertOutcome(fixedNeed, "PROOF", proof, "accepted");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'verdict': 'bounded', 'lower': '-1', 'upper': '3'", "'verdict': 'unbounded', 'ray': {}"})
    void aNegativeBoundOrARayProvesOnlyZero(String claim) throws InputException {
        String weak = BY_AMOUNT.replace("'verdict': 'optimal', 'objective': '3'", claim);
        assertOutcome(weak, "'lower': '3'", "'lower': '0'", "accepted");
        assertOutcome(weak, "'lower': '3'", "'lower': '1'", "but proves only 0");
    }

    /** x + y ≤ 3.5 rounds to x + y ≤ 3 only if both are integer, and need must then fall by 2. */
    @Test
    void aScopeKeepsTheIntegralityOfTheModel() throws InputException {
        String repair = """
        {'format': 'ellcert-certificate/2', 'verdict': 'repaired', 'integer': true, 'point': {'x': '3'},
         'repair': {'measure': 'amount', 'cost': '2', 'lower': '2',
          'changes': [{'row': 'need', 'side': 'lower', 'from': '5', 'to': '3'}],
          'prices': [{'row': 'need', 'side': 'lower', 'price': '1'}],
          'scope': [{'row': 'need', 'side': 'lower'}, {'row': 'cap', 'side': 'upper'}],
          'bound': {'format': 'ellcert-certificate/2', 'verdict': 'optimal', 'integer': true, 'objective': '2',
           'point': {'x': '3', '~0': '2'},
           'steps': [{'row': 'need', 'side': 'lower'}, {'row': 'cap', 'side': 'upper'},
            {'terms': {'x': '1', 'y': '1'}, 'atMost': '3', 'by': 'rounding', 'weights': [[1, '1/2']]},
            {'terms': 'objective', 'atLeast': '2', 'by': 'sum', 'weights': [[0, '1'], [2, '-1']]}]}}}
        """;
        assertThat(Verifier.verifyRepair(MODEL, read(repair)).rejection()).isEmpty();
        assertOutcome(repair, "'repaired', 'integer': true", "'repaired', 'integer': false", "not an integer variable");
    }

    @Test
    void anEquationOrARangeStaysOneRowOfTheElasticModel() {
        assertThat(ElasticModel.of(lp("a: x = 1\n b: 1 <= x <= 2"), Map.of()).rows())
                .hasSize(2);
    }
}
