package org.ellcert.engine.internal.solution;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Lines;

/**
 * Reads CPLEX's XML for a solution or a MIP start. Only the first solution of a pool is read, which is the incumbent.
 */
final class CplexFile {
    private CplexFile() {}

    static Statement read(Notes notes) throws InputException {
        Lines lines = notes.lines;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A solution file must not make the parser open other files.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return read(factory.createXMLStreamReader(new StringReader(AnswerReader.rest(lines))), notes);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new InputException(lines.source(), line, "not valid XML: " + Printable.of(cause));
        }
    }

    private static Statement read(XMLStreamReader xml, Notes notes) throws XMLStreamException, InputException {
        String source = notes.lines.source();
        String status = "";
        boolean feasible = false;
        int solutions = 0;
        List<Listing.Cell> duals = new ArrayList<>();
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            int line = Math.max(0, xml.getLocation().getLineNumber());
            if (element.equals("CPLEXSolution") && ++solutions == 2) {
                notes.warn(line, "only the first solution of the pool is read");
            } else if (solutions == 1 && element.equals("header")) {
                status = attribute(xml, "solutionStatusString").orElse("");
                feasible = attribute(xml, "primalFeasible").equals(Optional.of("1"));
                attribute(xml, "objectiveValue").ifPresent(notes.claims::value);
            } else if (solutions == 1 && element.equals("constraint")) {
                String name = attribute(xml, "name").orElse("");
                attribute(xml, "dual").ifPresent(dual -> duals.add(new Listing.Cell(name, dual)));
                attribute(xml, "slack").ifPresent(slack -> notes.listing.slack(name, slack));
            } else if (solutions == 1 && element.equals("variable")) {
                variable(xml, notes, line);
            } else if (solutions == 1 && element.equals("quality")) {
                notes.unchecked("the measures of quality");
            }
        }
        if (solutions == 0) {
            throw new InputException(source, 1, "this XML has no CPLEXSolution");
        }
        if (!duals.isEmpty()) {
            notes.listing.duals(duals);
        }
        return answer(status, feasible, notes);
    }

    private static Optional<String> attribute(XMLStreamReader xml, String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    private static void variable(XMLStreamReader xml, Notes notes, int line) throws InputException {
        String name = xml.getAttributeValue(null, "name");
        String value = xml.getAttributeValue(null, "value");
        if (name == null || value == null) {
            throw new InputException(notes.lines.source(), line, "a variable needs the attributes 'name' and 'value'");
        }
        notes.point.add(name, value, line);
        attribute(xml, "reducedCost").ifPresent(cost -> notes.point.addReducedCost(name, cost));
        attribute(xml, "status").ifPresent(status -> notes.unchecked(Notes.BASIS));
    }

    /** A status that contains "relaxed" comes from FeasOpt, whose point solves a modified model. */
    private static Statement answer(String words, boolean feasible, Notes notes) throws InputException {
        Status status = notes.status(words);
        boolean solved = !words.contains("relaxed")
                && (feasible || words.isEmpty() || status == Status.OPTIMAL || status == Status.FEASIBLE);
        boolean hasPoint = solved && !notes.point.values().isEmpty();
        if (!hasPoint && status == Status.UNBOUNDED) {
            // That says only that there is a ray.
            return new Statement.NoClaim(words);
        }
        return !hasPoint && solved && status == Status.STOPPED && !words.isEmpty()
                ? new Statement.Claim(Verdict.FEASIBLE)
                : notes.pointOrStatus(hasPoint);
    }
}
