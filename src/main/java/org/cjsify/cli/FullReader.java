package org.cjsify.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.Bundler;
import org.cjsify.option.Option;
import org.cjsify.option.Spelling;
import org.cjsify.option.Type;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads any command line with picocli, and so settles help, wrong calls and completion. */
final class FullReader {
  private static final int HELP_WIDTH = 100;
  private static final int HELP_OPTION_WIDTH = 32;

  private final Call call = new Call();
  private final CommandSpec spec = CommandSpec.create();
  private final String command;

  private FullReader(String command) {
    this.command = command;
    spec.name(command);
    describe();
    // A file may be called @types.js, and the last of two uses of an option wins.
    spec.parser().expandAtFiles(false).trimQuotes(false).overwrittenOptionsAllowed(true);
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

  static Call read(String command, String... words) throws WrongCall {
    return new FullReader(command).parse(words);
  }

  private Call parse(String[] words) throws WrongCall {
    CommandLine line = new CommandLine(spec);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(words);
    } catch (UnmatchedArgumentException e) {
      throw new WrongCall(unknown(e));
    } catch (ParameterException e) {
      String text = String.valueOf(e.getMessage());
      throw new WrongCall(Character.toLowerCase(text.charAt(0)) + text.substring(1));
    }
    List<String> entries = parsed.matchedPositionalValue(0, List.of());
    entries.forEach(entry -> call.give(Option.ENTRY_POINTS, entry));
    if (parsed.hasMatchedOption("--help")) {
      call.answer = line.getUsageMessage(Ansi.OFF);
    } else if (parsed.hasMatchedOption("--version")) {
      call.answer = Bundler.version() + "\n";
    } else if (parsed.hasMatchedOption("--completion")) {
      call.answer = AutoComplete.bash(command, line);
    }
    return call;
  }

  private String unknown(UnmatchedArgumentException e) {
    if (e.getUnmatched().isEmpty()) {
      return String.valueOf(e.getMessage());
    }
    String word = e.getUnmatched().get(0);
    String flag = word.split("=", -1)[0];
    List<String> known = new ArrayList<>(spec.optionsMap().keySet());
    known.removeIf(name -> !name.startsWith("--"));
    String nearest =
        known.stream()
            .filter(name -> flag.length() > "--".length() && name.startsWith(flag))
            .findFirst()
            .orElseGet(() -> Spelling.nearest(flag, known));
    return "unknown option '"
        + word
        + "'"
        + (nearest == null ? "" : "; did you mean " + nearest + "?");
  }

  private void describe() {
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(HELP_OPTION_WIDTH)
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
    List<String> flags = option.flags();
    OptionSpec.Builder builder =
        flag(option, false, flags.toArray(String[]::new)).description(option.help());
    if (option.type() == Type.SWITCH) {
      spec.addOption(builder.type(boolean.class).build());
      // Not picocli's negatable(), whose meaning depends on the option's default.
      String negated = "--no-" + flags.get(flags.size() - 1).substring("--".length());
      spec.addOption(flag(option, true, negated).type(boolean.class).hidden(true).build());
      return;
    }
    builder.paramLabel(option.label()).arity("1");
    if (option.type() == Type.PATH || option.type() == Type.PATH_OR_SWITCH) {
      // The type makes shells complete file names; the converter keeps the word as it was typed.
      builder.type(File.class).converters(word -> word);
    } else {
      builder.type(String.class);
    }
    spec.addOption(builder.build());
  }

  /** An option that reports each of its uses, in the order of the command line. */
  private OptionSpec.Builder flag(Option option, boolean negated, String... names) {
    ISetter setter =
        new ISetter() {
          @Override
          public <T> @Nullable T set(@Nullable T value) {
            if (value != null) {
              call.give(option, negated ? Boolean.FALSE.equals(value) : value);
            }
            return null;
          }
        };
    return OptionSpec.builder(names).hasInitialValue(false).setter(setter);
  }

  private void declareQuestion(String flag, String help) {
    spec.addOption(OptionSpec.builder(flag).type(boolean.class).description(help).build());
  }
}
