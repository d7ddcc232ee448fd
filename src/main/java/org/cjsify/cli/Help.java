package org.cjsify.cli;

import java.io.File;
import java.util.List;
import org.cjsify.option.Option;
import org.cjsify.option.Type;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the table of options to picocli, which lays out the help and the completion script. */
final class Help {
  private static final int WIDTH = 100;
  private static final int OPTION_WIDTH = 32;

  private final CommandSpec spec = CommandSpec.create();
  private final String command;

  Help(String command) {
    this.command = command;
    spec.name(command);
    describe();
    spec.addPositional(entries());
    for (Option option : Option.values()) {
      if (!option.flags().isEmpty()) {
        declare(option);
      }
    }
    declareQuestion("--help", "Print this help.");
    declareQuestion("--version", "Print the version.");
    declareQuestion("--completion", "Print a completion script for bash and zsh.");
  }

  String usage() {
    return new CommandLine(spec).getUsageMessage(Ansi.OFF);
  }

  String completionScript() {
    return AutoComplete.bash(command, new CommandLine(spec));
  }

  private void describe() {
    spec.usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH)
        .sortOptions(false)
        .customSynopsis(command + " [OPTION]... [ENTRY]...")
        .description("Bundles CommonJS and ES modules, and what they require, into one script.", "")
        .footer(
            "",
            "Every switch has a --no- form, such as --no-node.",
            "The exit status is 0, 1 for a failed build, or 2 for a wrong call.");
  }

  private static PositionalParamSpec entries() {
    return PositionalParamSpec.builder()
        .index("0..*")
        .arity("0..*")
        .type(List.class)
        .auxiliaryTypes(String.class)
        .paramLabel(Option.ENTRY_POINTS.label())
        .description(Option.ENTRY_POINTS.help())
        .build();
  }

  private void declare(Option option) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.flags().toArray(String[]::new)).description(option.help());
    if (option.type() == Type.SWITCH) {
      spec.addOption(builder.type(boolean.class).build());
      String negated = Flags.negated(option.longFlag());
      spec.addOption(OptionSpec.builder(negated).type(boolean.class).hidden(true).build());
      return;
    }
    // The type File makes shells complete file names.
    boolean isPath = option.type() == Type.PATH || option.type() == Type.PATH_OR_SWITCH;
    builder.paramLabel(option.label()).arity("1").type(isPath ? File.class : String.class);
    spec.addOption(builder.build());
  }

  private void declareQuestion(String flag, String help) {
    spec.addOption(OptionSpec.builder(flag).type(boolean.class).description(help).build());
  }
}
