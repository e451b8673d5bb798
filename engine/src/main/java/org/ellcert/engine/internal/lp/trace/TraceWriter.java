package org.ellcert.engine.internal.lp.trace;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.jspecify.annotations.Nullable;

/** Streams the record of one run: a header, a line for each step, a closing line. docs/audit-traces.md has the format. */
public final class TraceWriter {
    private static final String FORMAT = "ellcert-trace/1";

    private final JsonLines lines;
    private final Options options;
    private final List<JsonLines.Part> events = new ArrayList<>();
    private boolean begun;
    private @Nullable Candidate believed;

    public TraceWriter(OutputStream stream, Options options) {
        lines = new JsonLines(stream);
        this.options = options;
    }

    /** Writes the system that the search is given. */
    public void header(Slabs slabs, Scaling scaling) {
        begin(json -> {
            JsonLines.array(json, "scale", scaling.exponents());
            JsonLines.array(json, "lower", slabs.lower());
            JsonLines.array(json, "upper", slabs.upper());
            json.writeArrayFieldStart("matrix");
            for (int i = 0; i < slabs.rowCount(); i++) {
                JsonLines.sparse(json, slabs.rows().columns()[i], slabs.rows().values()[i]);
            }
            json.writeEndArray();
        });
    }

    private void begin(JsonLines.Part system) {
        begun = true;
        lines.line(json -> {
            json.writeStringField("format", FORMAT);
            json.writeStringField("method", JsonLines.word(options.method()));
            json.writeStringField("start", JsonLines.word(options.start()));
            json.writeStringField("bound", JsonLines.word(options.lowerBound()));
            system.write(json);
        });
    }

    /**
     * Records an event between two steps. It is written later, with the next line, so it must hold copies of its data.
     */
    void event(JsonLines.Part fields) {
        events.add(fields);
    }

    void step(long number, String kind, JsonLines.Part fields) {
        line(json -> {
            json.writeNumberField("step", number);
            json.writeStringField("kind", kind);
            fields.write(json);
        });
    }

    private void line(JsonLines.Part fields) {
        lines.line(json -> {
            fields.write(json);
            if (!events.isEmpty()) {
                json.writeArrayFieldStart("events");
                for (JsonLines.Part event : events) {
                    json.writeStartObject();
                    event.write(json);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
        });
        events.clear();
    }

    /**
     * Records a candidate, in the model's units. The closing line has the last one that the search took for a point or
     * a ray.
     */
    public void offered(Candidate candidate) {
        if (candidate.belief() != Candidate.Belief.NONE) {
            believed = candidate;
        }
    }

    /** Writes the closing line; a run that was stopped before it had a system gets a header without one. */
    public void close(Outcome outcome) {
        if (!begun) {
            begin(json -> {});
        }
        line(json -> {
            json.writeBooleanField("end", true);
            json.writeNumberField("steps", outcome.statistics().iterations());
            json.writeNumberField("pivots", outcome.statistics().pivots());
            if (outcome instanceof Outcome.Decided decided) {
                json.writeStringField("verdict", decided.verdict().toString());
                json.writeStringField("decidedBy", JsonLines.word(decided.decidedBy()));
            } else {
                json.writeStringField("verdict", "unknown");
                json.writeStringField("reason", ((Outcome.Unknown) outcome).reason());
            }
            json.writeStringField("engineVerdict", believed == null ? "unknown" : JsonLines.word(believed.belief()));
            if (believed != null && believed.belief() == Candidate.Belief.FEASIBLE) {
                JsonLines.array(json, "point", believed.point());
            } else if (believed != null) {
                JsonLines.sparse(json, "multipliers", believed.multipliers());
            }
        });
    }
}
