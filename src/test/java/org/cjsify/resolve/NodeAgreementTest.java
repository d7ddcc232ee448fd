package org.cjsify.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.PathText;
import org.cjsify.testing.Disk;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On generated trees, the resolver finds what Node's {@code require.resolve} finds. */
class NodeAgreementTest {
  private static final int TREES = Integer.getInteger("cjsify.trees", 12);

  private static final String ASK_NODE =
      """
      const { createRequire } = require('module');
      for (const line of require('fs').readFileSync('requests', 'utf8').split('\\n')) {
        const [folder, specifier] = line.split(' ');
        try { console.log(createRequire(folder + '/asker.js').resolve(specifier)); }
        catch { console.log('none'); }
      }
      """;

  private static final List<String> FOLDERS =
      words(
          ". a a/b node_modules/p node_modules/p/a node_modules/q node_modules/@s/p"
              + " a/node_modules/p node_modules/p/node_modules/q");
  private static final List<String> FILES =
      words("a.js a.json b.js b.json c c.js index.js index.json a.b.js");
  private static final List<String> STARTS = words(". . . .. ../.. p p q @s/p link #a #b");
  private static final List<String> ENDS =
      words("- - - / /. /.. /a /a/ /b /b.js /c /a.b /a/b /a/b.js /index /a/../b /link /link/a");

  // Not ".": Node then tries files beside the package, by an accident that is not imitated.
  private static final List<String> MAINS = words("a ./a/ b.js c ./index gone a/b");
  private static final List<String> TARGETS =
      words("./a.js ./b.js ./b ./index.js ./a/b.js ./*.js ./* ./a/*.js ../a.js");
  private static final List<String> CONDITIONS = words("node require default deno browser");

  private record Question(Path root, Path folder, String specifier) {}

  private Random random;

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void agreesWithNode(@TempDir Path folder) {
    Project all = new Project(folder);
    List<Question> questions = new ArrayList<>();
    for (int seed = 0; seed < TREES; seed++) {
      random = new Random(seed);
      Project tree = new Project(all.path("seed" + seed + "/up/tree"));
      grow(tree);
      // An empty root keeps the search from the root, which Node lacks, out of the way.
      Path root = new Project(all.path("seed" + seed + "/root/in/here")).folder();
      for (int i = 0; i < 200; i++) {
        String specifier = pick(STARTS) + pick(ENDS).replace("-", "");
        questions.add(new Question(root, tree.path(pick(FOLDERS)).normalize(), specifier));
      }
    }
    List<String> lines = questions.stream().map(q -> q.folder + " " + q.specifier).toList();
    all.file("requests", String.join("\n", lines));
    List<String> answers =
        NodeJs.node(all.folder(), "--no-deprecation", "-e", ASK_NODE).lines().toList();

    assertThat(answers).hasSameSizeAs(questions);
    assertThat(answers).filteredOn(a -> !a.equals("none")).hasSizeGreaterThan(lines.size() / 5);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < questions.size(); i++) {
      String ours = resolve(questions.get(i));
      if (!ours.equals(answers.get(i))) {
        differences.add(lines.get(i) + ": " + ours + ", not " + answers.get(i));
      }
    }
    assertThat(differences).isEmpty();
  }

  private static String resolve(Question question) {
    String root = PathText.of(question.root);
    ResolveOptions options =
        new ResolveOptions(
            false,
            false,
            false,
            true,
            List.of(".js", ".json"),
            Map.of(),
            Map.of(),
            Map.of(),
            List.of(),
            root,
            List.of());
    FileTree tree = new FileTree(root);
    Resolver resolver = new Resolver(options, tree, null);
    resolver.beginBuild(ChangeHints.EVERYTHING);
    ModuleFile module =
        resolver
            .resolve(tree.folder(PathText.of(question.folder)), question.specifier, false)
            .outcome
            .module();
    return module == null ? "none" : module.file().path();
  }

  private void grow(Project tree) {
    for (String folder : FOLDERS) {
      tree.file(folder + "/asker.js", "");
      for (String file : FILES) {
        if (random.nextBoolean()) {
          tree.file(folder + "/" + file, "");
        }
      }
      if (random.nextInt(3) > 0) {
        tree.file(folder + "/package.json", manifest(tree, folder).replace('\'', '"'));
      }
    }
    for (String place : words("link a/link node_modules/link")) {
      String target = pick(FOLDERS) + (random.nextBoolean() ? "" : "/" + pick(FILES));
      if (!Files.exists(tree.path(place), LinkOption.NOFOLLOW_LINKS)) {
        Path way = tree.path(place).getParent().relativize(tree.path(target).normalize());
        Disk.link(tree.path(place), "./" + way);
      }
    }
  }

  private String manifest(Project tree, String folder) {
    List<String> fields = new ArrayList<>(List.of("'name': '" + pick(words("p q r")) + "'"));
    if (random.nextBoolean()) {
      fields.add("'main': '" + pick(MAINS) + "'");
      // Where neither exists, Node gives up and a bundler goes on to the next node_modules.
      tree.file(folder + "/index.json", "");
    }
    if (random.nextInt(3) == 0) {
      String map = object(words(". ./a ./b ./* ./a/* ./*.js"), 2);
      fields.add("'exports': " + (random.nextInt(4) == 0 ? target(2) : map));
    }
    if (random.nextBoolean()) {
      fields.add("'imports': " + object(words("#a #b #a/* #b/*.js"), 2));
    }
    return "{" + String.join(", ", fields) + "}";
  }

  private String object(List<String> keys, int depth) {
    List<String> shuffled = new ArrayList<>(keys);
    Collections.shuffle(shuffled, random);
    List<String> members = new ArrayList<>();
    for (String key : shuffled.subList(0, 1 + random.nextInt(keys.size()))) {
      members.add("'" + key + "': " + target(depth));
    }
    return "{" + String.join(", ", members) + "}";
  }

  private String target(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0 -> "null";
      case 7 -> "[" + target(depth - 1) + ", " + target(depth - 1) + "]";
      case 8, 9 -> object(CONDITIONS, depth - 1);
      default -> "'" + pick(TARGETS) + "'";
    };
  }
}
