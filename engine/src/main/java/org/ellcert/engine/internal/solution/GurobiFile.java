package org.ellcert.engine.internal.solution;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.Json;
import org.ellcert.verify.shared.text.Lines;

/** Gurobi's JSON solution. It writes numbers bare or in strings, by version, and leaves out zeros. */
final class GurobiFile {
    private static final String OPTIMAL = "2";
    private static final String INFEASIBLE = "3";
    private static final Map<String, String> OTHER_STATUSES =
            Map.of("4", "INF_OR_UNBD", "5", "UNBOUNDED", "9", "TIME_LIMIT", "11", "INTERRUPTED", "12", "NUMERIC");

    private final JsonParser json;
    private final String source;
    private final Entries point;
    private Map<String, String> information = Map.of();
    private boolean hasValues;

    private GurobiFile(JsonParser json, String source, Entries point) {
        this.json = json;
        this.source = source;
        this.point = point;
    }

    static Statement read(Lines lines, Entries point) throws InputException {
        try (JsonParser json = Json.FACTORY.createParser(AnswerReader.rest(lines))) {
            return new GurobiFile(json, lines.source(), point).read();
        } catch (JsonProcessingException e) {
            throw new InputException(
                    lines.source(), e.getLocation() == null ? 0 : Json.line(e.getLocation()), Json.describe(e));
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new InputException(lines.source(), 0, Input.describe(e));
        }
    }

    private Statement read() throws IOException {
        json.nextToken();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (field.equals("SolutionInfo")) {
                information = scalars();
            } else if (field.equals("Vars") && token == JsonToken.START_ARRAY) {
                variables();
            } else if (field.equals("Constrs") && token == JsonToken.START_ARRAY) {
                duals();
            } else {
                json.skipChildren();
            }
        }
        String status = information.get("Status");
        if (status == null) {
            throw new InputException(
                    source,
                    1,
                    "this JSON file is not a Gurobi solution, since it has no SolutionInfo with a "
                            + "Status; a certificate is checked with 'ellcert verify'");
        }
        // Gurobi's UNBOUNDED says only that there is a ray, and not that there is a solution.
        point.claims.status(
                status.equals(OPTIMAL) ? "optimal" : status.matches("[45]") ? "infeasible or unbounded" : "");
        point.statesObjective(information.getOrDefault("ObjVal", ""));
        if (status.equals(INFEASIBLE)) {
            return new Statement.Claim(Verdict.INFEASIBLE);
        }
        // After a limit, only an integer solver's values are a solution; a simplex method's are its last iterate.
        boolean solved = status.equals(OPTIMAL)
                || !information.getOrDefault("SolCount", "0").equals("0");
        if (solved) {
            return hasValues ? point.point() : new Statement.Claim(Verdict.FEASIBLE);
        }
        return new Statement.NoClaim(OTHER_STATUSES.getOrDefault(status, "status " + status));
    }

    private void duals() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> row = scalars();
            if (row.containsKey("Pi")) {
                point.claims.dual(row.getOrDefault("ConstrName", ""), row.getOrDefault("Pi", ""));
            }
        }
    }

    private void variables() throws IOException {
        hasValues = true;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int line = Json.line(json.currentLocation());
            Map<String, String> variable = scalars();
            String name = variable.get("VarName");
            String value = variable.get("X");
            if (name == null) {
                throw new InputException(
                        source, line, "a variable has no VarName; write the file from a model without tags");
            }
            if (value != null) {
                point.add(name, value, line);
            }
        }
    }

    /** Reads an object's numbers and strings, as text. */
    private Map<String, String> scalars() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new InputException(source, Json.line(json.currentLocation()), "expected a JSON object");
        }
        Map<String, String> fields = new HashMap<>();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (json.nextToken().isScalarValue()) {
                fields.put(field, json.getText());
            }
            json.skipChildren();
        }
        return fields;
    }
}
