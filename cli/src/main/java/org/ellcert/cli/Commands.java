package org.ellcert.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ellcert.cli.audit.AuditCommand;
import org.ellcert.cli.bounds.BoundsCommand;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.command.Subcommand;
import org.ellcert.cli.experiment.ExperimentCommand;
import org.ellcert.cli.explain.ExplainCommand;
import org.ellcert.cli.fuzz.FuzzCommand;
import org.ellcert.cli.generate.GenerateCommand;
import org.ellcert.cli.optimize.OptimizeCommand;
import org.ellcert.cli.reduce.ReduceCommand;
import org.ellcert.cli.repair.RepairCommand;
import org.ellcert.cli.solve.SolveCommand;
import org.ellcert.cli.terminal.Converters;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.verify.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Lists the commands, parses a command line, and runs the command that it names. */
@Command(
        name = "ellcert",
        description =
                "Decides whether a linear or mixed-integer model is feasible and what its optimum is, and proves the answer in exact arithmetic.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert solve model.lp --certificate proof.json",
            "  ellcert optimize model.lp",
            "  ellcert bounds model.lp --within 0.01",
            "  ellcert verify model.lp proof.json",
            "  ellcert explain model.lp",
            "  ellcert repair model.lp --output mended.lp",
            "  ellcert audit model.lp --solution other-solver.sol",
            "  ellcert fuzz --solver glpsol",
            "  ellcert solve --help",
            "",
            "Exit codes:",
            "  0  a verified verdict, a valid certificate, or an answer that passes audit",
            "  1  an invalid certificate, a wrong answer, a fault found by fuzz, no possible",
            "     repair, or a verdict other than --expect",
            "  2  wrong usage, or a file that cannot be read or written",
            "  3  undecided: a limit, Ctrl-C, or an answer that makes no claim",
            "  141  the reader of standard output has closed the pipe"
        })
final class Commands {
    private static final List<String> NAMES = List.of(
            "solve",
            "optimize",
            "bounds",
            "verify",
            "explain",
            "repair",
            "audit",
            "fuzz",
            "reduce",
            "generate",
            "experiment",
            "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    private static Subcommand create(String name, Terminal terminal) {
        return switch (name) {
            case "solve" -> new SolveCommand(terminal);
            case "optimize" -> new OptimizeCommand(terminal);
            case "bounds" -> new BoundsCommand(terminal);
            case "verify" -> new VerifyCommand(terminal);
            case "explain" -> new ExplainCommand(terminal);
            case "repair" -> new RepairCommand(terminal);
            case "audit" -> new AuditCommand(terminal);
            case "fuzz" -> new FuzzCommand(terminal);
            case "reduce" -> new ReduceCommand(terminal);
            case "generate" -> new GenerateCommand(terminal);
            case "experiment" -> new ExperimentCommand(terminal);
            default -> new CompletionCommand(terminal);
        };
    }

    /** Returns the parser of all commands. */
    static CommandLine all(Terminal terminal) {
        CommandLine parser = new CommandLine(new Commands());
        for (String name : NAMES) {
            parser.addSubcommand(name, create(name, terminal));
        }
        return parser;
    }

    /** Runs a command line, and returns its exit code. */
    static int run(Terminal terminal, String... args) {
        int exitCode;
        try {
            exitCode = dispatch(terminal, args);
        } catch (ParameterException e) {
            terminal.error("" + e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, terminal.err);
            terminal.err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            exitCode = Exit.BAD_INPUT;
        } catch (Failure | RuntimeException | OutOfMemoryError e) {
            Failure failure = Failure.of(e);
            terminal.error(failure.reason());
            exitCode = failure.exitCode();
        }
        return terminal.finish(exitCode);
    }

    private static int dispatch(Terminal terminal, String[] args) throws Failure {
        // A call with only files and perhaps --json bypasses picocli. Solving examples/bakery.lp takes 1.6 times as
        // long through picocli (0.27 s against 0.16 s, medians of 30 runs), which a loop over small models notices.
        // For the same reason, any other call sets up only the command that it names.
        boolean named = args.length > 0 && NAMES.contains(args[0]);
        if (named
                && create(args[0], terminal) instanceof ModelCommand plain
                && plain.takesPlainly(List.of(args).subList(1, args.length))) {
            return plain.execute();
        }
        // These spare picocli its search for Groovy, and for converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine parser = named
                ? new CommandLine(new Commands()).addSubcommand(args[0], create(args[0], terminal))
                : all(terminal);
        Converters.register(parser);
        ParseResult parsed = parser.setExpandAtFiles(false).parseArgs(args);
        if (parsed.isVersionHelpRequested()) {
            String release = Commands.class.getPackage().getImplementationVersion();
            terminal.print("ellcert " + (release == null ? "(not packaged)" : release));
            return Exit.OK;
        }
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            last.commandSpec().commandLine().usage(new PrintWriter(terminal.out, true, StandardCharsets.UTF_8));
            return Exit.OK;
        }
        if (last.commandSpec().userObject() instanceof Subcommand command) {
            command.checkOptions();
            return command.execute();
        }
        parser.usage(new PrintWriter(terminal.err, true, StandardCharsets.UTF_8));
        return Exit.BAD_INPUT;
    }
}
