package org.cjsify.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;

/**
 * A project that changes at random from a seed. Its names are few, so that its files keep shadowing
 * one another. The entry is {@code main.js}, and most requests may be missing.
 */
public final class ChangingProject {
  private static final List<String> FOLDERS =
      List.of("a", "lib", "lib/a", "node_modules/p", "node_modules/q", "lib/node_modules/p");
  private static final List<String> FILES =
      List.of("a.js", "a.json", "b.js", "b.mjs", "index.js", "p.js");
  private static final List<String> REQUESTS =
      List.of("./a", "./b", "../a", ".", "./lib", "/lib/b", "lib/a", "p", "p/b", "q", "#x", "os");
  private static final List<String> MANIFESTS =
      List.of(
          "{\"main\": \"a\"}",
          "{\"main\": \"b\"}",
          "{\"type\": \"module\", \"sideEffects\": false}",
          "{\"exports\": {\".\": \"./b.js\", \"./*\": \"./a.js\"}}",
          "{\"imports\": {\"#x\": \"./a.js\"}}",
          "{\"browser\": {\"./a.js\": \"./b.js\", \"q\": false, \"os\": \"p\"}}");

  private final Project project;
  private final Random random;

  public ChangingProject(Project project, long seed) {
    this.project = project;
    random = new Random(seed);
    StringBuilder main = new StringBuilder();
    for (String request : REQUESTS) {
      main.append(optionalRequire(request));
    }
    project.file("main.js", main.toString());
    for (int i = 0; i < 25; i++) {
      writeFile();
    }
  }

  /** Makes one change, and says what it was. */
  public String change() {
    try {
      return switch (random.nextInt(12)) {
        case 0, 1 -> editUnseen();
        case 2 -> remove(pickFile());
        case 3 -> remove(random.nextBoolean() ? pick(FOLDERS) : pickFolder() + "package.json");
        case 4 -> rename(pickFile(), pickFile());
        case 5 -> rename(pick(FOLDERS), pick(FOLDERS));
        case 6 -> link(pick(FOLDERS), pick(FOLDERS));
        case 7, 8 -> write(pickFolder() + "package.json", pick(MANIFESTS));
        case 9 -> write(pickFolder() + "input.map", inputMap());
        default -> writeFile();
      };
    } catch (IOException | UncheckedIOException e) {
      // An earlier change may have left a dangling link, or a loop, on the way.
      return "failed: " + e;
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String pickFolder() {
    return random.nextInt(4) == 0 ? "" : pick(FOLDERS) + "/";
  }

  private String pickFile() {
    return pickFolder() + pick(FILES);
  }

  private static String optionalRequire(String request) {
    return "try { require('" + request + "'); } catch (error) {}\n";
  }

  private String inputMap() {
    return "{\"version\":3,\"sources\":[\"%s\"],\"names\":[],\"mappings\":\"AAAA\"}"
        .formatted(pick(FILES));
  }

  private String writeFile() {
    String name = pickFile();
    String mark = "\"mark " + random.nextInt(10) + "\"";
    if (name.endsWith(".json")) {
      return write(name, mark);
    }
    String code = "console.log(" + mark + ", typeof LEVEL, typeof this);\n";
    code += optionalRequire(pick(REQUESTS)) + optionalRequire(pick(REQUESTS));
    return write(name, random.nextInt(4) == 0 ? code + "//# sourceMappingURL=input.map" : code);
  }

  private String write(String name, String text) {
    project.file(name, text);
    return "write " + name;
  }

  /** An edit that keeps both the size and the modification time. */
  private String editUnseen() throws IOException {
    String name = pickFile();
    if (!Files.isRegularFile(project.path(name))) {
      return writeFile();
    }
    FileTime time = Files.getLastModifiedTime(project.path(name));
    project.file(name, project.read(name).replaceFirst("mark .", "mark " + random.nextInt(10)));
    Files.setLastModifiedTime(project.path(name), time);
    return "edit " + name;
  }

  private String remove(String name) {
    Disk.remove(project.path(name));
    return "remove " + name;
  }

  private String rename(String from, String to) throws IOException {
    boolean sameType = from.endsWith(".json") == to.endsWith(".json");
    if (!sameType
        || from.startsWith(to)
        || to.startsWith(from)
        || !Files.exists(project.path(from), LinkOption.NOFOLLOW_LINKS)) {
      return writeFile();
    }
    Disk.remove(project.path(to));
    Files.createDirectories(project.path(to).getParent());
    Files.move(project.path(from), project.path(to));
    return "rename " + from + " to " + to;
  }

  private String link(String place, String target) {
    Path link = project.path(place);
    Disk.link(link, "./" + link.getParent().relativize(project.path(target)));
    return "link " + place + " to " + target;
  }
}
