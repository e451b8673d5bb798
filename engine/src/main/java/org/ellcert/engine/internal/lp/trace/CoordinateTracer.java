package org.ellcert.engine.internal.lp.trace;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateObserver;
import org.ellcert.engine.internal.lp.ellipsoid.Cut;
import org.ellcert.engine.internal.lp.ellipsoid.Ellipsoid;
import org.ellcert.engine.internal.lp.ellipsoid.Inequalities;
import org.ellcert.engine.internal.lp.ellipsoid.StepKind;
import org.jspecify.annotations.Nullable;

/** Records the steps of SEA and OEA, each with what the engine believed before and after it. */
public final class CoordinateTracer implements CoordinateObserver {
    private final TraceWriter trace;
    private final LongConsumer progress;

    public CoordinateTracer(TraceWriter trace, LongConsumer progress) {
        this.trace = trace;
        this.progress = progress;
    }

    @Override
    public void started(Stage stage, Ellipsoid ellipsoid, double @Nullable [] nullVector) {
        Inequalities system = ellipsoid.system();
        int m = system.count();
        double[] lower = each(m, ellipsoid.bounds()::get);
        double[] weights = each(m, ellipsoid::weight);
        trace.event(json -> {
            json.writeStringField("event", "start");
            json.writeStringField("system", JsonLines.word(stage));
            JsonLines.array(
                    json,
                    "side",
                    IntStream.range(0, m).map(j -> system.row(j).side()).toArray());
            if (stage == Stage.FREUND_VERA) {
                JsonLines.array(json, "eta", each(m, j -> system.row(j).eta()));
            }
            JsonLines.array(json, "upper", each(m, j -> system.row(j).upper()));
            JsonLines.array(json, "lower", lower);
            JsonLines.array(json, "weights", weights);
            if (nullVector != null) {
                JsonLines.sparse(json, "nullVector", nullVector);
            }
        });
    }

    @Override
    public void refactored(Ellipsoid ellipsoid) {
        double[] weights = each(ellipsoid.system().count(), ellipsoid::weight);
        trace.event(json -> {
            json.writeStringField("event", "refactor");
            JsonLines.array(json, "weights", weights);
        });
    }

    @Override
    public void stepped(long number, StepKind kind, Cut before, double @Nullable [] dual, Ellipsoid after) {
        int j = before.row();
        trace.step(number, JsonLines.word(kind), json -> {
            json.writeNumberField("row", j);
            json.writeNumberField("weight", after.weight(j));
            json.writeNumberField("lowerBound", after.bounds().get(j));
            json.writeObjectFieldStart("before");
            json.writeNumberField("excess", before.excess());
            json.writeNumberField("spread", before.spread());
            json.writeNumberField("f", before.radius());
            json.writeEndObject();
            json.writeNumberField("f", after.radius());
            json.writeNumberField("logVolume", after.logVolume());
            json.writeNumberField("logPsi", logPsi(after));
            json.writeNumberField("extent", after.extent());
            if (dual != null) {
                JsonLines.sparse(json, "dual", dual);
            }
        });
        progress.accept(number);
    }

    private static double logPsi(Ellipsoid ellipsoid) {
        double sum = 0;
        for (int j = 0; j < ellipsoid.system().count(); j++) {
            sum += StrictMath.log(ellipsoid.gamma(j));
        }
        return sum;
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
