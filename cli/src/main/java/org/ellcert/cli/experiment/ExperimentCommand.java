package org.ellcert.cli.experiment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.ellcert.cli.command.Subcommand;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.shared.experiment.Cell;
import org.ellcert.engine.shared.experiment.Experiment;
import org.ellcert.engine.shared.experiment.Journal;
import org.ellcert.engine.shared.experiment.PaperTables;
import org.ellcert.engine.shared.experiment.Plan;
import org.ellcert.engine.shared.experiment.Sample;
import org.ellcert.engine.shared.experiment.Trial;
import org.ellcert.verify.shared.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Repeat the experiments in the four tables of Todd's \"The ellipsoid method redux\", and compare the step counts with the paper's and with our interior-point method's.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert experiment --report tables.html",
            "  ellcert experiment --table 1 --max-n 500 --resume runs.csv --csv means.csv"
        })
public final class ExperimentCommand extends Subcommand {
    private static final int MOST_INSTANCES = 10_000;

    @Option(names = "--table", order = 1, paramLabel = "K", description = "Run only table 1, 2, 3 or 4.")
    @Nullable
    Integer table;

    @Option(
            names = "--max-n",
            order = 2,
            paramLabel = "N",
            description =
                    "The paper has systems with 60, 125, 250 and 500 variables. Run those with at most N; the default is 125.")
    int mostVariables = 125;

    @Option(
            names = "--marked",
            order = 3,
            description = "Run only the table cells for which the paper reports false verdicts or numerical failures.")
    boolean marked;

    @Option(
            names = "--instances",
            order = 4,
            paramLabel = "K",
            description = "The number of random systems for each table cell. The default is 10.")
    int instances = 10;

    @Option(
            names = "--scattered-instances",
            order = 5,
            paramLabel = "K",
            description =
                    "The number of systems for the feasible cells with m <= 2n and n <= 125, whose step counts vary widely. The default is that of --instances.")
    @Nullable
    Integer scatteredInstances;

    @Option(
            names = "--csv",
            order = 6,
            paramLabel = "FILE",
            description = "Write the results as CSV, with a line for each table cell.")
    @Nullable
    Path csv;

    @Option(
            names = "--report",
            order = 7,
            paramLabel = "FILE.html",
            description = "Write the tables, with plots, as a self-contained HTML page.")
    @Nullable
    Path report;

    @Option(
            names = "--resume",
            order = 8,
            paramLabel = "FILE",
            description = "Append each finished run to this file, and skip the runs that are already in it.")
    @Nullable
    Path resume;

    @Option(names = "--json", order = 9, description = "Print one line of JSON instead of the tables.")
    boolean json;

    @Option(names = "--time-limit", order = 10, paramLabel = "SECONDS", description = "Give up after this long.")
    @Nullable
    Duration timeLimit;

    public ExperimentCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        if (table != null && (table < 1 || table > 4)) {
            throw Failure.usage("the paper has tables 1 to 4, not " + table);
        }
        int scattered = scatteredInstances == null ? instances : scatteredInstances;
        if (Math.min(instances, scattered) < 1 || Math.max(instances, scattered) > MOST_INSTANCES) {
            throw Failure.usage("the number of instances must be from 1 to " + MOST_INSTANCES);
        }
        PaperTables paper = new PaperTables();
        Map<Cell, Integer> cells =
                new Plan(table == null ? 0 : table, mostVariables, marked, instances, scattered).cells(paper);
        if (cells.isEmpty()) {
            throw Failure.usage(
                    marked
                            ? "the paper reports no failures in the cells that these options select"
                            : "--max-n must be at least 60, the smallest n in the paper");
        }
        new Outputs(List.of()).claim(csv).claim(report).claim(resume);
        return new Supervisor(timeLimit).prove(terminal, interim -> run(cells, paper));
    }

    private Conclusion<Integer> run(Map<Cell, Integer> cells, PaperTables paper) throws IOException, Failure {
        Results results;
        try {
            results = new Results(
                    Experiment.run(cells, resume == null ? new Journal() : new Journal(resume), this::showProgress),
                    paper);
        } catch (Experiment.Undecided e) {
            throw new Failure(Exit.UNDECIDED, "" + e.getMessage());
        }
        return delivery -> deliver(delivery, results);
    }

    private int deliver(Delivery delivery, Results results) {
        delivery.write(
                csv,
                file -> OutputFile.write(
                        file, stream -> stream.write(results.csv().getBytes(StandardCharsets.UTF_8))));
        delivery.write(report, file -> ExperimentPage.of(results).write(file));
        Sample all = results.all();
        if (json) {
            List<JsonLine> lines = results.samples().keySet().stream()
                    .map(cell -> line(results.fields(cell)))
                    .toList();
            terminal.print(delivery.withErrors(new JsonLine()
                            .put("runs", all.trials().size())
                            .put("verified", all.count(Trial::verified))
                            .put("cells", lines))
                    .toString());
        } else {
            terminal.print(results.finding());
            Tables.of(results).forEach(each -> terminal.print(each.lines()));
        }
        return results.isVerified() ? Exit.OK : Exit.REFUTED;
    }

    private static JsonLine line(Map<String, Object> fields) {
        JsonLine line = new JsonLine();
        fields.forEach((name, value) -> line.put(name, value.equals("") ? null : value));
        return line;
    }

    private void showProgress(Cell cell, int done, int total) {
        terminal.progress("run " + done + " of " + total + ": " + cell.n() + " x " + cell.m() + ", " + cell.family());
    }
}
