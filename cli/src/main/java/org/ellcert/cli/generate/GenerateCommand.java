package org.ellcert.cli.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ellcert.cli.command.Subcommand;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Write a dense random system of inequalities, as in section 7.1 of Todd's \"The ellipsoid method redux\".",
        sortOptions = false,
        sortSynopsis = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert generate infeasible --n 125 --m 350 --seed 7 --output dense.mps",
            "  ellcert generate feasible --n 60 --m 84 --output - | ellcert solve -"
        })
public final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "feasible|infeasible", description = "Whether the system is to be feasible or infeasible.")
    Verdict family = Verdict.FEASIBLE;

    @Option(names = "--n", order = 1, required = true, paramLabel = "N", description = "The number of variables.")
    int variables;

    @Option(names = "--m", order = 2, required = true, paramLabel = "M", description = "The number of rows.")
    int rows;

    @Option(names = "--seed", order = 3, paramLabel = "S", description = "The random seed. The default is 1.")
    long seed = 1;

    @Option(
            names = "--output",
            order = 4,
            required = true,
            paramLabel = "FILE",
            description =
                    "The file to write. Its ending (.mps, .lp or .csv, optionally followed by .gz) chooses the format. Use - for standard output.")
    Path output = Path.of("");

    @Option(
            names = "--format",
            order = 5,
            paramLabel = "mps|lp|csv",
            description =
                    "The format to write, whatever the file's name. If the extension does not tell either, it is mps.")
    @Nullable
    ModelFormat format;

    @Option(names = "--json", order = 6, description = "Describe the file in one line of JSON.")
    boolean json;

    @Option(names = "--time-limit", order = 7, paramLabel = "SECONDS", description = "Give up after this long.")
    @Nullable
    Duration timeLimit;

    public GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        if (json || !Outputs.isStandard(output)) {
            new Outputs(List.of()).claim(output);
        }
        return new Supervisor(timeLimit).call(this::generate);
    }

    private int generate() throws IOException, Failure {
        Model model;
        try {
            model = Families.generate(family, variables, rows, seed);
        } catch (IllegalArgumentException e) {
            throw Failure.usage("" + e.getMessage());
        }
        ModelFormat chosen = format != null
                ? format
                : ModelFormat.ofFileName(output.toString()).orElse(ModelFormat.MPS);
        if (Outputs.isStandard(output)) {
            terminal.warn(ModelFiles.write(model, terminal.out, chosen));
            return Exit.OK;
        }
        OutputFile.write(output, stream -> terminal.warn(ModelFiles.write(model, stream, chosen)));
        JsonLine line = new JsonLine()
                .put("model", output)
                .put("family", family)
                .put("n", variables)
                .put("m", rows)
                .put("seed", seed);
        terminal.print(json ? line.toString() : "wrote " + output + ": " + model);
        return Exit.OK;
    }
}
