package org.ellcert.cli;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.cli.command.Subcommand;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
        description = "Print the completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(ellcert completion)")
final class CompletionCommand extends Subcommand {
    CompletionCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() {
        CommandLine parser = Commands.all(terminal);
        for (CommandLine command : parser.getSubcommands().values()) {
            offerLabels(command.getCommandSpec());
        }
        terminal.out.print(AutoComplete.bash("ellcert", parser));
        return Exit.OK;
    }

    /** By default picocli offers enum constants as Java spells them. A label such as {@code a|b} has our spellings. */
    private static void offerLabels(CommandSpec command) {
        for (OptionSpec option : new ArrayList<>(command.options())) {
            if (option.type().isEnum() && option.paramLabel().contains("|")) {
                command.remove(option)
                        .addOption(option.toBuilder()
                                .completionCandidates(
                                        List.of(option.paramLabel().split("\\|", -1)))
                                .build());
            }
        }
    }
}
