package org.ellcert.cli.fuzz;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.ellcert.cli.solver.FaultText;
import org.ellcert.cli.solver.SolverLine;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.properties.Fault;
import org.ellcert.properties.Judgement;
import org.ellcert.verify.Finding;
import org.ellcert.verify.shared.Printable;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fuzz} says: to a person, as JSON, and as JUnit XML.
 *
 * @param cases each saved or replayed model
 * @param unfinished why fewer models were tried than asked for, or empty
 */
record FuzzReport(SolverLine solver, boolean strict, int tries, int undecided, List<Case> cases, String unfinished) {
    /**
     * One model, and what the solver did on it.
     *
     * @param file null if the model could not be saved
     * @param repeat the command that shows its fault again, if it has one
     */
    record Case(@Nullable Path file, Judgement judgement, String repeat) {
        static Case of(Fault fault, @Nullable Path file, String repeat) {
            return new Case(file, new Judgement(Finding.WRONG, fault.reason(), Optional.of(fault)), repeat);
        }

        Optional<Fault> fault() {
            return judgement.fault();
        }
    }

    private boolean fails(Case item) {
        return item.fault()
                .filter(fault -> strict || !fault.isWithinTolerance())
                .isPresent();
    }

    List<Case> failures() {
        return cases.stream().filter(this::fails).toList();
    }

    private List<Case> tolerated() {
        return cases.stream()
                .filter(item -> item.fault().isPresent() && !fails(item))
                .toList();
    }

    String headline() {
        String tried = tries + (tries == 1 ? " try" : " tries") + " of " + solver.given();
        if (!failures().isEmpty()) {
            return "failed: "
                    + failures().stream()
                            .mapToInt(item -> item.fault().orElseThrow().count())
                            .sum() + " of " + tried;
        }
        return (undecided == tries ? "undecided: no answer" : "passed: no " + (strict ? "" : "gross ") + "fault")
                + " in " + tried;
    }

    List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>(List.of(headline()));
        for (Case item : failures()) {
            Fault fault = item.fault().orElseThrow();
            lines.add(summary(fault));
            lines.addAll(FaultText.model(fault.model()));
            if (item.file != null) {
                lines.add("  Model: " + item.file);
                lines.add("  Repeat: " + item.repeat);
            }
        }
        for (Case item : tolerated()) {
            lines.add(summary(item.fault().orElseThrow()));
            lines.add((item.file == null ? "  " : "  Model: " + item.file + ". ")
                    + "It fails the run only with --strict.");
        }
        if (undecided > 0) {
            lines.add(
                    "On " + undecided + " of the " + tries + " models, the solver made no claim that could be judged.");
        }
        if (!unfinished.isEmpty()) {
            lines.add("Stopped early: " + unfinished + ".");
        }
        return lines;
    }

    private static String summary(Fault fault) {
        return FaultText.kind(fault) + (fault.count() > 1 ? ", on " + fault.count() + " models" : "") + ": "
                + fault.reason();
    }

    JsonLine json() {
        JsonLine line = new JsonLine()
                .put("solver", solver.given())
                .put("tries", tries)
                .put("undecided", undecided)
                .put("faults", failures().stream().map(FuzzReport::json).toList())
                .put("tolerated", tolerated().stream().map(FuzzReport::json).toList());
        return unfinished.isEmpty() ? line : line.put("reason", unfinished);
    }

    private static JsonLine json(Case item) {
        Fault fault = item.fault().orElseThrow();
        return FaultText.json(new JsonLine().put("model", item.file), fault)
                .put("count", fault.count())
                .put("command", item.repeat);
    }

    /** There is a test case for each model, and one for the run itself, which is an error if that settled nothing. */
    void writeJunit(OutputStream stream) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(stream, "UTF-8");
            boolean open = failures().isEmpty() && (undecided == tries || !unfinished.isEmpty());
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", text("ellcert fuzz " + solver.given()));
            xml.writeAttribute("tests", "" + (cases.size() + 1));
            xml.writeAttribute("failures", "" + failures().size());
            xml.writeAttribute("errors", open ? "1" : "0");
            testCase(
                    xml,
                    "the run",
                    open ? "error" : "system-out",
                    headline() + (unfinished.isEmpty() ? "" : "; " + unfinished),
                    "");
            for (Case item : cases) {
                String outcome = fails(item)
                        ? "failure"
                        : item.judgement.finding() == Finding.UNDECIDED ? "skipped" : "system-out";
                testCase(
                        xml,
                        item.file == null ? "a model that was not saved" : "" + item.file.getFileName(),
                        outcome,
                        item.judgement.reason(),
                        item.repeat);
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void testCase(XMLStreamWriter xml, String name, String outcome, String message, String repeat)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "ellcert.fuzz");
        xml.writeAttribute("name", text(name));
        xml.writeStartElement(outcome);
        if (!outcome.equals("system-out")) {
            xml.writeAttribute("message", text(message));
        }
        xml.writeCharacters(text(message) + (repeat.isEmpty() ? "" : "\n" + text(repeat)));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    /** XML can hold neither control characters nor these two, even escaped. */
    private static String text(String any) {
        return Printable.of(any).replaceAll("[\\x{FFFE}\\x{FFFF}]", "?");
    }
}
