package org.copula4j.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.commands.BacktestCommand;
import org.copula4j.cli.commands.CheckCommand;
import org.copula4j.cli.commands.CompareCommand;
import org.copula4j.cli.commands.Console;
import org.copula4j.cli.commands.ConvertCommand;
import org.copula4j.cli.commands.DescribeCommand;
import org.copula4j.cli.commands.EvalCommand;
import org.copula4j.cli.commands.FitCommand;
import org.copula4j.cli.commands.GofCommand;
import org.copula4j.cli.commands.PlotCommand;
import org.copula4j.cli.commands.PluginsCommand;
import org.copula4j.cli.commands.ReorderCommand;
import org.copula4j.cli.commands.ReportCommand;
import org.copula4j.cli.commands.ReturnPeriodCommand;
import org.copula4j.cli.commands.RiskCommand;
import org.copula4j.cli.commands.RosenblattCommand;
import org.copula4j.cli.commands.SampleCommand;
import org.copula4j.cli.commands.StatsCommand;
import org.copula4j.cli.commands.StudyCommand;
import org.copula4j.cli.commands.Subcommand;
import org.copula4j.cli.commands.Workers;
import org.copula4j.cli.output.ClosedPipeException;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point: picks the command, and turns each way of ending into an exit status. */
@Command(
    name = "copula",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    description = "Fits, samples, transforms and tests copulas.",
    footer = {
      "%nExamples:",
      "  copula fit examples/eustocks.csv --returns log",
      "  copula sample 'gumbel(2)' -n 1000 --dim 3 --seed 1",
      "  copula sample --help",
      "%nExit status: 0 done, 1 check refuted the model, 2 bad usage or input."
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int INTERNAL_ERROR = 70;

  /** In the order of the help page. */
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          StatsCommand.class,
          FitCommand.class,
          GofCommand.class,
          StudyCommand.class,
          SampleCommand.class,
          RiskCommand.class,
          ReorderCommand.class,
          ReturnPeriodCommand.class,
          BacktestCommand.class,
          EvalCommand.class,
          DescribeCommand.class,
          CompareCommand.class,
          CheckCommand.class,
          RosenblattCommand.class,
          ConvertCommand.class,
          PlotCommand.class,
          ReportCommand.class,
          PluginsCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Console.system(), args));
  }

  /** Runs one command line and returns its exit status. */
  public static int run(Console console, String... args) {
    return run(console, commandLine(args.length == 0 ? "" : args[0]), Workers.LOCAL, args);
  }

  /** Runs one command line of any program that is made of these commands. */
  public static int run(Console console, CommandLine parser, Workers workers, String... args) {
    try {
      return execute(console, configure(parser), workers, args);
    } catch (ClosedPipeException e) {
      return 0;
    } catch (ParameterException e) {
      return refuse(console, Usage.explain(e));
    } catch (CopulaException e) {
      return refuse(console, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return refuse(
          console,
          "the heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB is too small for this;"
              + " raise it, as in COPULA_JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException e) {
      console.errors().println("copula: internal error; please report it with this trace.");
      e.printStackTrace(console.errors());
      return INTERNAL_ERROR;
    }
  }

  private static int execute(Console console, CommandLine line, Workers workers, String[] args) {
    List<CommandLine> parsed = line.parseArgs(args).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    if (parsed.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      return print(console, new Version().getVersion()[0] + "\n");
    } else if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      return print(console, last.getUsageMessage());
    } else if (last.getCommand() instanceof Subcommand command) {
      return command.runOn(console, workers);
    }
    console.errors().print(line.getUsageMessage());
    return BAD_INPUT;
  }

  /** Returns the parser. Reading a command's annotations is slow, so a named one comes alone. */
  static CommandLine commandLine(String firstWord) {
    List<Class<? extends Subcommand>> named = new ArrayList<>();
    for (Class<? extends Subcommand> command : COMMANDS) {
      if (command.getSimpleName().equalsIgnoreCase(firstWord.replace("-", "") + "Command")) {
        named.add(command);
      }
    }
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // It would warn of a lone quote in a list, which it then reads rightly.
    System.setProperty("picocli.trace", "OFF");
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static CommandLine configure(CommandLine line) {
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Path.class, FileNames::path)
        .registerConverter(Integer.class, Usage::wholeInt)
        .registerConverter(Integer.TYPE, Usage::wholeInt)
        .registerConverter(Long.class, Usage::wholeLong)
        .registerConverter(Long.TYPE, Usage::wholeLong)
        .setUsageHelpWidth(100);
  }

  private static int print(Console console, String text) {
    try (Destination out = console.open(null)) {
      out.print(text);
      out.commit();
    }
    return 0;
  }

  private static int refuse(Console console, String message) {
    console.errors().println("copula: " + message);
    return BAD_INPUT;
  }
}
