package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isCount;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.Json;
import org.ellcert.verify.shared.text.Lines;

/** Gurobi's JSON solution. It writes numbers bare or in strings, by version, and leaves out zeros. */
final class GurobiFile {
    /** The names of Gurobi's status codes, from 1. */
    private static final List<String> STATUSES = List.of(
            "NOT_SOLVED",
            "OPTIMAL",
            "INFEASIBLE",
            "INF_OR_UNBD",
            // Gurobi's UNBOUNDED says only that there is a ray, and not that there is a solution.
            "INF_OR_UNBD",
            "CUTOFF_LIMIT",
            "ITERATION_LIMIT",
            "NODE_LIMIT",
            "TIME_LIMIT",
            "SOLUTION_LIMIT",
            "INTERRUPTED",
            "NUMERIC",
            "SUBOPTIMAL",
            "NOT_SOLVED",
            "USER_OBJ_LIMIT",
            "WORK_LIMIT",
            "MEM_LIMIT");

    private final JsonParser json;
    private final String source;
    private final Notes notes;
    private Map<String, String> information = Map.of();
    private boolean hasValues;

    private GurobiFile(JsonParser json, Notes notes) {
        this.json = json;
        this.notes = notes;
        source = notes.lines.source();
    }

    static Statement read(Notes notes) throws InputException {
        Lines lines = notes.lines;
        try (JsonParser json = Json.FACTORY.createParser(AnswerReader.rest(lines))) {
            return new GurobiFile(json, notes).read();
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
                rows();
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
        int code = isCount(status) ? Integer.parseInt(status) : 0;
        Status claimed = notes.status(code >= 1 && code <= STATUSES.size() ? STATUSES.get(code - 1) : status);
        notes.claims.value(information.getOrDefault("ObjVal", ""));
        if (information.containsKey("ObjBound")) {
            notes.unchecked("the bound on the objective");
        }
        // After a limit, only an integer solver's values are a solution; a simplex method's are its last iterate.
        boolean solved = claimed == Status.OPTIMAL
                || !information.getOrDefault("SolCount", "0").equals("0");
        return solved && !hasValues && claimed != Status.INFEASIBLE
                ? new Statement.Claim(Verdict.FEASIBLE)
                : notes.pointOrStatus(solved);
    }

    private void rows() throws IOException {
        List<Listing.Cell> duals = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> row = scalars();
            String name = row.getOrDefault("ConstrName", "");
            Optional.ofNullable(row.get("Pi")).ifPresent(dual -> duals.add(new Listing.Cell(name, dual)));
            Optional.ofNullable(row.get("Slack")).ifPresent(slack -> notes.listing.slack(name, slack));
        }
        if (!duals.isEmpty()) {
            notes.listing.duals(duals);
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
                notes.point.add(name, value, line);
            }
            Optional.ofNullable(variable.get("RC")).ifPresent(cost -> notes.point.addReducedCost(name, cost));
            if (variable.containsKey("VBasis")) {
                notes.unchecked(Notes.BASIS);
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
