package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ellcert.verify.internal.kernel.rules.StepFault;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;
import org.jspecify.annotations.Nullable;

/** Reads the steps of a certificate, and hands each on before it reads the next. */
final class StepReader {
    private final JsonCursor cursor;
    private final JsonParser json;
    private final Model model;
    private Aliases aliases = Aliases.NONE;

    private StepReader(JsonCursor cursor, Model model) {
        this.cursor = cursor;
        json = cursor.json;
        this.model = model;
    }

    static Proof.Steps of(CertificateReader.Source bytes, String source) {
        return (model, checker) -> {
            try (InputStream stream = bytes.open()) {
                JsonCursor.read(stream, source, cursor -> new StepReader(cursor, model).replay(checker));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Hands over the steps. It returns their number only because {@link JsonCursor#read} wants a result. */
    private int replay(Consumer<Step> checker) throws IOException {
        json.nextToken();
        for (String field = cursor.nextField(); field != null && !field.equals("steps"); field = cursor.nextField()) {
            if (field.equals(Aliases.FIELD)) {
                aliases = Aliases.read(cursor);
            }
            json.skipChildren();
        }
        cursor.require(JsonToken.START_ARRAY, "\"steps\" must be an array");
        int count = 0;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            checker.accept(step(count++));
        }
        return count;
    }

    /** The fields of a step, as far as they were given. */
    private static final class Fields {
        Inequality.@Nullable Kind kind;
        String name = "";

        @Nullable
        Side side;

        @Nullable
        Terms terms;

        int sense;

        @Nullable
        Rational limit;

        String by = "";
        final List<Integer> steps = new ArrayList<>();
        final List<Rational> weights = new ArrayList<>();
        int[] bounds = {};
        int[] branches = {};
        int lastUse = Step.KEPT;
    }

    private Step step(int number) throws IOException {
        cursor.require(JsonToken.START_OBJECT, "a step must be an object");
        Fields fields = new Fields();
        for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
            read(field, fields, number);
        }
        if (fields.kind != null && fields.side != null && fields.by.isEmpty()) {
            return given(
                    model, aliases.in(model, new Inequality(fields.kind, fields.name, fields.side)), fields.lastUse);
        }
        if (fields.kind != null || fields.terms == null || fields.limit == null) {
            throw cursor.error(
                    "a step needs a \"row\" or a \"variable\" and a \"side\"; or \"terms\", \"atLeast\" or \"atMost\", and \"by\"");
        }
        return new Step("", new Constraint(fields.terms, fields.sense, fields.limit), reason(fields), fields.lastUse);
    }

    static Step given(Model model, Inequality inequality, int lastUse) {
        Row row = model.rowOf(inequality)
                .filter(found -> found.sides().side(inequality.side()) != null)
                .orElseThrow(() -> StepFault.notGiven(inequality));
        return new Step("", Constraint.of(row, inequality.side()), new Step.Given(inequality), lastUse);
    }

    private void read(String field, Fields fields, int number) throws IOException {
        switch (field) {
            case "step" -> {
                if (stepNumber() != number) {
                    throw cursor.error("steps are numbered from 0, so this one is number " + number);
                }
            }
            case "row", "variable" -> {
                requireFirst(fields.kind, "\"row\" or \"variable\"");
                fields.kind = field.equals("row") ? Inequality.Kind.ROW : Inequality.Kind.VARIABLE;
                fields.name = cursor.text(field);
            }
            case "side" -> fields.side = cursor.side();
            case "terms" -> fields.terms = terms();
            case "atLeast", "atMost" -> {
                requireFirst(fields.limit, "\"atLeast\" or \"atMost\"");
                fields.sense = field.equals("atLeast") ? Constraint.AT_LEAST : Constraint.AT_MOST;
                fields.limit = cursor.number();
            }
            case "by" -> fields.by = cursor.text(field);
            case "weights" -> weights(fields);
            case "bounds" -> fields.bounds = stepNumbers(field);
            case "branches" -> fields.branches = stepNumbers(field);
            case "lastUse" -> fields.lastUse = stepNumber();
            default -> json.skipChildren();
        }
    }

    private void requireFirst(@Nullable Object earlier, String choice) throws InputException {
        if (earlier != null) {
            throw cursor.error("a step has either " + choice + ", not both");
        }
    }

    private Step.Reason reason(Fields fields) throws InputException {
        int[] branches = fields.branches;
        if (fields.by.equals("joining") && branches.length != 4) {
            throw cursor.error("\"branches\" must list four steps: the end of each branch, followed by its assumption");
        }
        return switch (fields.by) {
            case "assumption" -> new Step.Assumption();
            case "cutoff" -> new Step.Cutoff();
            case "joining" -> new Step.Join(branches[0], branches[1], branches[2], branches[3]);
            case "sum", "rounding" ->
                new Step.Sum(
                        fields.steps.stream().mapToInt(Integer::intValue).toArray(),
                        fields.weights.toArray(new Rational[0]),
                        fields.bounds,
                        fields.by.equals("rounding"));
            default ->
                throw cursor.error(
                        "\"by\" must be assumption, sum, rounding, joining or cutoff, not " + quote(fields.by));
        };
    }

    private Terms terms() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_STRING && json.getText().equals("objective")) {
            return model.objective().terms();
        }
        cursor.require(
                JsonToken.START_OBJECT, "\"terms\" must be \"objective\", or an object of names and coefficients");
        List<Integer> variables = new ArrayList<>();
        List<Rational> coefficients = new ArrayList<>();
        for (String name = cursor.nextField(); name != null; name = cursor.nextField()) {
            OptionalInt variable = model.variableIndex(aliases.in(model, name));
            if (variable.isEmpty()) {
                throw StepFault.unknownVariable(name);
            }
            variables.add(variable.getAsInt());
            coefficients.add(cursor.number());
        }
        return Terms.of(
                variables.stream().mapToInt(Integer::intValue).toArray(),
                coefficients.toArray(new Rational[0]),
                variables.size());
    }

    private void weights(Fields fields) throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"weights\" must be an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            String shape = "an entry of \"weights\" must be a step and its weight, such as [7, \"-1/2\"]";
            cursor.require(JsonToken.START_ARRAY, shape);
            json.nextToken();
            fields.steps.add(stepNumber());
            json.nextToken();
            fields.weights.add(cursor.number());
            json.nextToken();
            cursor.require(JsonToken.END_ARRAY, shape);
        }
    }

    private int[] stepNumbers(String field) throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"" + field + "\" must be an array");
        IntStream.Builder numbers = IntStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            numbers.add(stepNumber());
        }
        return numbers.build().toArray();
    }

    private int stepNumber() throws IOException {
        cursor.require(JsonToken.VALUE_NUMBER_INT, "expected the number of a step");
        return json.getIntValue();
    }
}
