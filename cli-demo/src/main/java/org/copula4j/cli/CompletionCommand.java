package org.copula4j.cli;

import org.copula4j.cli.commands.Subcommand;
import org.copula4j.cli.output.Destination;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "%nExample:%n  source <(copula completion)")
final class CompletionCommand extends Subcommand {
  @Override
  protected int execute(Destination out) {
    out.print(AutoComplete.bash("copula", Main.commandLine("")));
    return 0;
  }
}
