package org.cjsify.testing;

import java.util.ArrayList;
import java.util.List;

/** Asks Node's own source-map reader where texts of a bundle came from. */
public final class Origins {
  private static final String SCRIPT =
      """
      const [bundle, ...texts] = process.argv.slice(1);
      const code = fs.readFileSync(bundle, 'utf8');
      const map = new (require('module').SourceMap)(JSON.parse(fs.readFileSync(bundle + '.map', 'utf8')));
      for (const text of texts) {
        const lines = code.slice(0, code.indexOf(text)).split('\\n');
        const found = map.findEntry(lines.length - 1, lines.at(-1).length);
        if (!code.includes(text) || found.originalSource === undefined) { console.log('unmapped'); continue; }
        const file = url.fileURLToPath(new URL(found.originalSource, url.pathToFileURL(bundle)));
        console.log([path.relative('.', file), found.originalLine + 1, found.originalColumn + 1].join(':'));
      }
      """;

  private Origins() {}

  /** {@code FILE:LINE:COLUMN} or {@code unmapped}, for the first place of each text. */
  public static List<String> of(Project project, String bundle, String... texts) {
    List<String> arguments = new ArrayList<>(List.of("-e", SCRIPT, bundle));
    arguments.addAll(List.of(texts));
    return NodeJs.node(project.folder(), arguments.toArray(String[]::new)).lines().toList();
  }
}
