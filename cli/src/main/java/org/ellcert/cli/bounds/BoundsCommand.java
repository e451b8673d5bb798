package org.ellcert.cli.bounds;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.command.NamePattern;
import org.ellcert.cli.command.ProvingCommand;
import org.ellcert.cli.command.Threads;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Ranges;
import org.ellcert.engine.Workspace;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Variable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Find the least and the greatest value that variables and rows take over all solutions, and prove them.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert bounds model.lp",
            "  ellcert bounds cell.lp --only 'EX_*' --within 0.01 --json",
            "  ellcert bounds plant.mps --only 'row:capacity*' --time-limit 60 --certificate proof.json"
        })
public final class BoundsCommand extends ProvingCommand {
    @Parameters(paramLabel = "MODEL", description = "An MPS, LP or CSV file, plain or gzip. Use - for standard input.")
    Path file = Path.of("");

    @Option(
            names = "--only",
            order = 1,
            paramLabel = "PATTERN",
            description =
                    "Bound the variables and rows whose names match, with * for any text and ? for one character. May be repeated. The default is all variables.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--within",
            order = 2,
            paramLabel = "G",
            description =
                    "Keep only the solutions whose objective is within G times max(1, |optimum|) of the optimum. With 0, those are the optimal ones.")
    @Nullable
    Rational within;

    @Option(names = "--relax", order = 3, description = "Ignore integrality, and bound the LP relaxation.")
    boolean relax;

    @Option(
            names = "--certificate",
            order = 4,
            paramLabel = "FILE",
            description = "Write the proof as a JSON certificate, which ellcert verify checks.")
    @Nullable
    Path certificate;

    @Mixin
    Threads threads = new Threads();

    public BoundsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        new Outputs(List.of(file)).claim(certificate);
        int count = threads.count();
        long start = System.nanoTime();
        JsonLine fallback =
                new JsonLine().put("model", file).put("verdict", "unknown").put("bounds", List.of());
        return prove(new Supervisor(timeLimit), fallback, interim -> {
            Model model = read(file);
            if (within != null) {
                requireLinear(model, "--within");
            }
            List<String> variables = only.isEmpty()
                    ? model.variables().stream().map(Variable::name).toList()
                    : NamePattern.names(model, Inequality.Kind.VARIABLE, "--only", only);
            List<String> rows = NamePattern.names(model, Inequality.Kind.ROW, "--only", only);
            Workspace workspace = Workspace.of(model)
                    .relax(relax)
                    .threads(count)
                    .options(withTimeLeft(watched(file), Duration.ofNanos(System.nanoTime() - start)));
            Ranges ranges =
                    within == null ? workspace.bounds(variables, rows) : workspace.bounds(variables, rows, within);
            return delivery -> deliver(ranges, delivery);
        });
    }

    private int deliver(Ranges ranges, Delivery delivery) {
        BoundsReport report = new BoundsReport(file, ranges, Optional.ofNullable(within));
        Optional<Path> written = Optional.ofNullable(certificate)
                .filter(path -> report.provesSomething() && delivery.write(path, ranges::writeCertificate));
        String unfinished = delivery.unfinished(ranges.reason());
        terminal.print(
                json
                        ? List.of(delivery.withErrors(report.json(written, unfinished))
                                .toString())
                        : report.lines(written));
        terminal.warn(report.warnings());
        if (unfinished.isEmpty()) {
            return Exit.OK;
        }
        terminal.error(name(file) + ": undecided: " + unfinished);
        return Exit.UNDECIDED;
    }
}
