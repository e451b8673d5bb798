package org.ellcert.engine.internal.solution;

import java.io.StringReader;
import java.util.Objects;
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

    static Statement read(Lines lines, Entries point) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A solution file must not make the parser open other files.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return read(
                    factory.createXMLStreamReader(new StringReader(AnswerReader.rest(lines))), lines.source(), point);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new InputException(lines.source(), line, "not valid XML: " + Printable.of(cause));
        }
    }

    private static Statement read(XMLStreamReader xml, String source, Entries point)
            throws XMLStreamException, InputException {
        String status = "";
        boolean feasible = false;
        int solutions = 0;
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            int line = Math.max(0, xml.getLocation().getLineNumber());
            if (element.equals("CPLEXSolution") && ++solutions == 2) {
                point.warn(line, "only the first solution of the pool is read");
            } else if (solutions == 1 && element.equals("header")) {
                status = Objects.requireNonNullElse(xml.getAttributeValue(null, "solutionStatusString"), "");
                feasible = "1".equals(xml.getAttributeValue(null, "primalFeasible"));
                point.claims.status(status);
                point.statesObjective(Objects.requireNonNullElse(xml.getAttributeValue(null, "objectiveValue"), ""));
            } else if (solutions == 1 && element.equals("constraint") && xml.getAttributeValue(null, "dual") != null) {
                point.claims.dual(
                        Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), ""),
                        xml.getAttributeValue(null, "dual"));
            } else if (solutions == 1 && element.equals("variable")) {
                String name = xml.getAttributeValue(null, "name");
                String value = xml.getAttributeValue(null, "value");
                if (name == null || value == null) {
                    throw new InputException(source, line, "a variable needs the attributes 'name' and 'value'");
                }
                point.add(name, value, line);
            }
        }
        if (solutions == 0) {
            throw new InputException(source, 1, "this XML has no CPLEXSolution");
        }
        return answer(status, feasible, point);
    }

    /** A status that contains "relaxed" comes from FeasOpt, whose point solves a modified model. */
    private static Statement answer(String status, boolean feasible, Entries point) {
        if (status.equals("infeasible") || status.equals("integer infeasible")) {
            return new Statement.Claim(Verdict.INFEASIBLE);
        }
        boolean solved = !status.contains("relaxed")
                && (feasible
                        || status.isEmpty()
                        || status.matches("(integer )?(optimal|feasible).*|incumbent|integer solution"));
        if (solved && !point.values().isEmpty()) {
            return point.point();
        }
        return solved && !status.isEmpty()
                ? new Statement.Claim(Verdict.FEASIBLE)
                : new Statement.NoClaim(status.isEmpty() ? "no status" : status);
    }
}
