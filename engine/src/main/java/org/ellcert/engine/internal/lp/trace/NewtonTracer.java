package org.ellcert.engine.internal.lp.trace;

import static java.util.Objects.requireNonNull;

import java.util.function.LongConsumer;
import org.ellcert.engine.internal.lp.interior.Iterate;
import org.ellcert.engine.internal.lp.interior.NewtonObserver;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.jspecify.annotations.Nullable;

/** Records Newton steps: all weights, the iterate, and the two terms of the potential m ln f − Σ ln d there. */
public final class NewtonTracer implements NewtonObserver {
    private final TraceWriter trace;
    private final LongConsumer progress;
    private @Nullable Slabs boxed;

    public NewtonTracer(TraceWriter trace, LongConsumer progress) {
        this.trace = trace;
        this.progress = progress;
    }

    @Override
    public void boxed(Slabs slabs, double radius) {
        boxed = slabs;
        trace.event(json -> {
            json.writeStringField("event", "start");
            json.writeStringField("system", "newton");
            json.writeNumberField("box", radius);
            JsonLines.array(json, "upper", slabs.upper());
            JsonLines.array(json, "lower", slabs.lower());
        });
    }

    @Override
    public void stepped(long number, Iterate iterate, double primalStep, double dualStep) {
        double[] weights = iterate.weights();
        double[] point = iterate.point();
        Slabs slabs = requireNonNull(boxed);
        trace.step(number, "newton", json -> {
            double[] activities = slabs.activities(point);
            double depth = 0;
            double logWeights = 0;
            for (int k = 0; k < weights.length; k++) {
                depth += weights[k] * (slabs.upper()[k] - activities[k]) * (activities[k] - slabs.lower()[k]);
                logWeights += StrictMath.log(weights[k]);
            }
            json.writeNumberField("widening", iterate.widening());
            json.writeNumberField("primalStep", primalStep);
            json.writeNumberField("dualStep", dualStep);
            json.writeNumberField("depth", depth);
            json.writeNumberField("logWeights", logWeights);
            JsonLines.array(json, "weights", weights);
            JsonLines.array(json, "point", point);
            JsonLines.array(json, "slacks", iterate.slacks());
            JsonLines.array(json, "multipliers", iterate.multipliers());
        });
        progress.accept(number);
    }
}
