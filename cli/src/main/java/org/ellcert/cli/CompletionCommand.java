package org.ellcert.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ellcert.cli.command.Subcommand;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.JsonLine;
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

    /** By default picocli offers enum constants as Java spells them, and not as the help does. */
    private static void offerLabels(CommandSpec command) {
        for (OptionSpec option : new ArrayList<>(command.options())) {
            Class<?> type = option.auxiliaryTypes()[0];
            if (type.isEnum()) {
                List<String> spellings = option.paramLabel().contains("|")
                        ? List.of(option.paramLabel().split("\\|", -1))
                        : Stream.of(type.getEnumConstants())
                                .map(constant -> JsonLine.spelling((Enum<?>) constant))
                                .toList();
                command.remove(option)
                        .addOption(option.toBuilder()
                                .completionCandidates(spellings)
                                .build());
            }
        }
    }
}
