package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Start;
import org.ellcert.verify.model.Model;

/** The planted verdict is found, whatever the method, and whatever is done to the model that cannot change it. */
class VerdictProperties {
    /** Turns a run that would never end into a failure. */
    private static final Options BOUNDED = Options.defaults().withTimeLimit(Duration.ofMinutes(1));

    @Provide
    Arbitrary<ProvedSystem> systems() {
        return Systems.any();
    }

    @Property(tries = 1000)
    void newtonStepsFindThePlantedVerdict(@ForAll("systems") ProvedSystem system) {
        assertFinds(system, system.model(), BOUNDED);
    }

    @Property(tries = 100)
    void everyCoordinateMethodAndStartFindsThePlantedVerdict(
            @ForAll("systems") ProvedSystem system, @ForAll LowerBound bound) {
        List<Options> all =
                new ArrayList<>(List.of(BOUNDED.withMethod(Method.SEA).withStart(Start.TWO_PHASE)));
        for (Start start : List.of(Start.BIG_M, Start.FREUND_VERA)) {
            all.add(BOUNDED.withStart(start).withMethod(Method.SEA));
            all.add(BOUNDED.withStart(start).withMethod(Method.SEA).withDecreaseSteps(false));
            all.add(BOUNDED.withStart(start).withMethod(Method.OEA));
            all.add(BOUNDED.withStart(start).withMethod(Method.OEA).withAcceleration(false));
        }
        for (Options options : all) {
            assertFinds(system, system.model(), options.withLowerBound(bound));
        }
    }

    @Property(tries = 200)
    void theVerdictSurvivesPermuting(@ForAll("systems") ProvedSystem system, @ForAll Random random) {
        assertFinds(system, new Rewrites(system.model(), random).permute().model(), BOUNDED);
    }

    @Property(tries = 300)
    void theVerdictSurvivesScaling(@ForAll("systems") ProvedSystem system, @ForAll Random random) {
        assertFinds(system, new Rewrites(system.model(), random).scale().model(), BOUNDED);
    }

    @Property(tries = 200)
    void theVerdictSurvivesDuplicatingRows(@ForAll("systems") ProvedSystem system, @ForAll Random random) {
        assertFinds(system, new Rewrites(system.model(), random).duplicate().model(), BOUNDED);
    }

    @Property(tries = 300)
    void theVerdictSurvivesTranslating(@ForAll("systems") ProvedSystem system, @ForAll Random random) {
        assertFinds(system, new Rewrites(system.model(), random).translate().model(), BOUNDED);
    }

    @Property(tries = 300)
    void theVerdictSurvivesAllOfThemAtOnce(@ForAll("systems") ProvedSystem system, @ForAll Random random) {
        Model model = new Rewrites(system.model(), random)
                .duplicate()
                .translate()
                .scale()
                .permute()
                .model();
        assertFinds(system, model, BOUNDED);
    }

    @Property(tries = 100)
    void theSameInputGivesTheSameCertificate(@ForAll("systems") ProvedSystem system) {
        assertThat(assertFinds(system, system.model(), BOUNDED).certificate())
                .isEqualTo(assertFinds(system, system.model(), BOUNDED).certificate());
    }

    private static Outcome.Decided assertFinds(ProvedSystem planted, Model model, Options options) {
        Outcome outcome = Ellcert.certify(model, options);
        assertThat(outcome).as("%s from %s", options.method(), options.start()).isInstanceOf(Outcome.Decided.class);
        Outcome.Decided decided = (Outcome.Decided) outcome;
        assertThat(decided.verdict()).isEqualTo(planted.verdict());
        assertThat(Naive.holds(model, decided.certificate())).isTrue();
        return decided;
    }
}
