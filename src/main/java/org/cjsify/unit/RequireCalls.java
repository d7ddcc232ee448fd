package org.cjsify.unit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Constants;
import org.cjsify.js.module.Edits;
import org.jspecify.annotations.Nullable;

/** Finds the requests in the arguments of {@code require} and {@code import()}. */
final class RequireCalls {
  private final ParsedFile file;
  private final Requests requests;
  private final Edits edits;
  private final boolean warns;
  private final List<List<Expr>> argumentLists = new ArrayList<>();
  private boolean computed;

  RequireCalls(ParsedFile file, Requests requests, Edits edits, boolean warns) {
    this.file = file;
    this.requests = requests;
    this.edits = edits;
    this.warns = warns;
  }

  /** Whether the module may ask for something that the build did not see. */
  boolean isComputed() {
    return computed;
  }

  /** Notes that {@code require} is passed about, so that any call might be one. */
  void noteEscape() {
    computed = true;
  }

  void require(List<Expr> arguments, boolean optional) {
    if (arguments.isEmpty()) {
      return;
    }
    argumentLists.add(arguments);
    follow(arguments.get(0), Request.Kind.REQUIRE, optional);
  }

  /** Bundles what a constant argument names, if it resolves, for a call that may be a require. */
  void requireIfFound(Expr argument) {
    String specifier = specifierOf(argument);
    if (specifier != null) {
      noteEscape();
      requests.addGuess(specifier, argument);
    } else if (argument instanceof Expr.Conditional choice) {
      requireIfFound(choice.then);
      requireIfFound(choice.otherwise);
    }
  }

  /**
   * Gives the argument of {@code import()} with indexes for its constants, since the same specifier
   * may mean another file to {@code require}.
   */
  Expr importCall(Expr argument, boolean json, boolean optional) {
    if (json) {
      markAsJson(argument);
    }
    return follow(argument, Request.Kind.DYNAMIC_IMPORT, optional);
  }

  /** The index of the request for {@code import()} of a constant. */
  int importOf(String specifier, Expr argument, boolean json, boolean optional) {
    if (json) {
      markAsJson(argument);
    }
    return requests.add(specifier, Request.Kind.DYNAMIC_IMPORT, optional, argument);
  }

  private void markAsJson(Expr argument) {
    if (argument instanceof Expr.Conditional choice) {
      markAsJson(choice.then);
      markAsJson(choice.otherwise);
    } else {
      requests.setQuery(argument, Query.JSON);
    }
  }

  /**
   * For an argument that is a pattern of files, the arguments of an ordinary {@code require} of the
   * module that is generated from those files. Null for any other argument.
   */
  @Nullable List<Expr> requireGlob(Expr argument, Glob.Form form, boolean json, boolean optional) {
    Literal.Str specifier = globSpecifier(argument, form, json);
    if (specifier == null) {
      return null;
    }
    List<Expr> arguments = Js.exprs(specifier);
    require(arguments, optional);
    return arguments;
  }

  /**
   * The specifier of the module that is generated for a pattern of files; null for any other
   * argument.
   */
  Literal.@Nullable Str globSpecifier(Expr argument, Glob.Form form, boolean json) {
    Glob glob =
        argument instanceof Literal.Str ? null : ComputedRequests.globOf(argument, form, json);
    if (glob == null) {
      return null;
    }
    Literal.Str specifier = Node.at(Js.string(glob.specifier()), argument.start, argument.end);
    requests.setQuery(specifier, Query.GLOB);
    return specifier;
  }

  private Expr follow(Expr argument, Request.Kind kind, boolean optional) {
    if (argument instanceof Expr.Conditional choice) {
      Boolean truth = Constants.truthOf(choice.test);
      if (!Boolean.FALSE.equals(truth)) {
        choice.then = follow(choice.then, kind, optional);
      }
      if (!Boolean.TRUE.equals(truth)) {
        choice.otherwise = follow(choice.otherwise, kind, optional);
      }
      return argument;
    }
    if (kind == Request.Kind.DYNAMIC_IMPORT && DynamicImports.isUrl(argument)) {
      return argument;
    }
    String specifier = specifierOf(argument);
    if (specifier == null) {
      noteComputed(argument, kind);
      return argument;
    }
    int index = requests.add(specifier, kind, optional, argument);
    if (kind == Request.Kind.REQUIRE) {
      return argument;
    }
    Expr number = Node.at(Js.number(index), argument.start, argument.end);
    edits.replace(argument.start, argument.end).value = number;
    return number;
  }

  static @Nullable String specifierOf(Expr argument) {
    boolean hidden =
        argument instanceof Expr.Binary sum
            && sum.operator == Operator.ADD
            && (isEmptyString(sum.right) || isEmptyString(sum.left));
    return !hidden && Constants.valueOf(argument) instanceof String text ? text : null;
  }

  private static boolean isEmptyString(Expr expr) {
    return expr instanceof Literal.Str text && text.value().isEmpty();
  }

  private void noteComputed(Expr argument, Request.Kind kind) {
    computed |= kind == Request.Kind.REQUIRE;
    boolean resolved =
        argument instanceof Expr.Call call
            && call.callee instanceof Expr.Member member
            && member.name.equals("resolve")
            && member.object instanceof Expr.Identifier id
            && id.name.equals("require");
    if (warns && !resolved && !isMarkedAsMeant(argument)) {
      file.warn(
          argument.start,
          argument.end,
          (kind == Request.Kind.REQUIRE ? "this require" : "this import")
              + " is computed, so nothing is bundled for it;"
              + " name its files with --additional-dependency");
    }
  }

  // import(/* @vite-ignore */ url)
  private boolean isMarkedAsMeant(Expr argument) {
    byte[] text = file.js.bytes();
    int start = Math.max(argument.start, 0);
    while (start > 0 && text[start - 1] != '(') {
      start--;
    }
    String before = new String(text, start, Math.max(argument.start - start, 0), UTF_8);
    return before.contains("@vite-ignore") || before.contains("webpackIgnore: true");
  }

  /** Replaces each specifier in the tree with the index of its request, which is shorter. */
  void useIndexes() {
    for (List<Expr> arguments : argumentLists) {
      arguments.set(0, indexed(arguments.get(0)));
    }
  }

  private Expr indexed(Expr argument) {
    if (argument instanceof Expr.Conditional choice) {
      choice.then = indexed(choice.then);
      choice.otherwise = indexed(choice.otherwise);
      return choice;
    }
    String specifier = specifierOf(argument);
    int index = specifier == null ? -1 : requests.indexOfRequire(specifier);
    return index < 0 ? argument : Node.at(Js.number(index), argument.start, argument.end);
  }
}
