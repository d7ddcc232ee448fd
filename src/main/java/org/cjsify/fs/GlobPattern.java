package org.cjsify.fs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * A glob as npm's tools read one. Beyond what {@link GlobFinder} knows it has {@code [a-z]}, {@code
 * (a|b)}, the groups {@code @() ?() +() *() !()}, and a backslash before a character that is meant
 * as itself. Nothing on an ordinary build's path uses it, so it can afford regular expressions.
 */
public final class GlobPattern {
  private static final String SPECIAL = "*?[](){}\\";

  /** The leading folders that hold no wildcard, with their last slash. */
  public final String base;

  private final List<String> coarse = new ArrayList<>();
  private final Pattern rest;

  public GlobPattern(String glob) {
    this(glob, glob.lastIndexOf('/', firstSpecial(glob)) + 1);
  }

  private GlobPattern(String glob, int baseEnd) {
    base = glob.substring(0, baseEnd);
    List<String> choices = new ArrayList<>();
    for (String choice : Braces.expand(glob.substring(base.length()))) {
      choices.add(regexOfPath(choice));
      coarse.add(coarsened(choice));
    }
    rest = Pattern.compile(String.join("|", choices), Pattern.DOTALL);
  }

  /** A pattern with no base, in which {@code *} is the only wildcard. */
  public static GlobPattern ofStars(String text) {
    StringBuilder glob = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Braces are expanded before any backslash is read, so they are matched as any character.
      glob.append(
          c == '{' || c == '}'
              ? "?"
              : c != '*' && SPECIAL.indexOf(c) >= 0 ? "\\" + c : String.valueOf(c));
    }
    return new GlobPattern(glob.toString(), 0);
  }

  /** Whether a path from {@link #base} matches. */
  public boolean matches(String path) {
    return rest.matcher(path).matches();
  }

  /** The paths from {@code folder}, which {@link #base} leads to, of the files that match. */
  public Set<String> find(Path folder, GlobFinder finder) {
    Set<String> found = new TreeSet<>();
    for (String pattern : coarse) {
      for (Path file : finder.match(folder, pattern)) {
        String path = PathText.relative(folder, file);
        if (!GlobFinder.isUnnameable(file) && matches(path)) {
          found.add(path);
        }
      }
    }
    return found;
  }

  private static int firstSpecial(String text) {
    int at = 0;
    while (at < text.length() && SPECIAL.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** A pattern for {@link GlobFinder} that matches at least as much. */
  private static String coarsened(String glob) {
    List<String> segments = new ArrayList<>();
    for (String segment : glob.split("/", -1)) {
      boolean kept = segment.equals("**") || firstSpecial(segment) == segment.length();
      segments.add(kept ? segment : segment.startsWith(".") ? ".*" : "*");
    }
    return String.join("/", segments);
  }

  private static String regexOfPath(String glob) {
    StringBuilder regex = new StringBuilder();
    String[] segments = glob.split("/", -1);
    for (int i = 0; i < segments.length; i++) {
      boolean last = i + 1 == segments.length;
      if (segments[i].equals("**")) {
        regex.append(last ? ".*" : "(?:.*/)?");
      } else {
        regex.append(regexOfName(segments[i])).append(last ? "" : "/");
      }
    }
    return regex.toString();
  }

  private static String regexOfName(String glob) {
    StringBuilder regex = new StringBuilder();
    int at = 0;
    while (at < glob.length()) {
      at = translate(glob, at, regex);
    }
    return regex.toString();
  }

  /** Translates what starts at {@code at}, and gives the offset after it. */
  private static int translate(String glob, int at, StringBuilder regex) {
    int c = glob.codePointAt(at);
    boolean prefixed = "@?+*!".indexOf(c) >= 0 && glob.startsWith("(", at + 1);
    int close =
        prefixed || c == '(' ? glob.indexOf(')', at) : c == '[' ? glob.indexOf(']', at + 2) : -1;
    if (close > 0) {
      String written = glob.substring(at, close + 1);
      String meant =
          c == '[' ? regexOfClass(written) : regexOfGroup(written, glob.substring(close + 1));
      // Routers name their files [id].js and (admin), and mean just that.
      regex
          .append("(?:")
          .append(meant)
          .append(prefixed ? "" : "|" + Pattern.quote(written))
          .append(')');
      return close + 1;
    }
    if (c == '*' || c == '?') {
      regex.append(c == '*' ? "[^/]*" : "[^/]");
      return at + 1;
    }
    int start = c == '\\' && at + 1 < glob.length() ? at + 1 : at;
    int literal = glob.codePointAt(start);
    regex.append(regexOfCharacter(literal));
    return start + Character.charCount(literal);
  }

  private static String regexOfCharacter(int c) {
    return "\\x{" + Integer.toHexString(c) + "}";
  }

  private static String regexOfClass(String written) {
    boolean negated = written.length() > 3 && "!^".indexOf(written.charAt(1)) >= 0;
    int[] members = written.substring(negated ? 2 : 1, written.length() - 1).codePoints().toArray();
    StringBuilder regex = new StringBuilder(negated ? "[^/" : "[");
    int at = 0;
    while (at < members.length) {
      boolean range =
          at + 2 < members.length && members[at + 1] == '-' && members[at] <= members[at + 2];
      regex
          .append(regexOfCharacter(members[at]))
          .append(range ? "-" + regexOfCharacter(members[at + 2]) : "");
      at += range ? 3 : 1;
    }
    return regex.append(']').toString();
  }

  private static String regexOfGroup(String written, String after) {
    List<String> choices = new ArrayList<>();
    for (String choice :
        written.substring(written.indexOf('(') + 1, written.length() - 1).split("\\|", -1)) {
      choices.add(regexOfName(choice));
    }
    String any = "(?:" + String.join("|", choices) + ")";
    return switch (written.charAt(0)) {
      case '?', '+', '*' -> any + written.charAt(0);
      case '!' -> "(?!" + any + regexOfName(after) + "(?:/|$))[^/]*";
      default -> any;
    };
  }
}
