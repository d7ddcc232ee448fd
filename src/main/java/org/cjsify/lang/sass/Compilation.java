package org.cjsify.lang.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.PathText;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/**
 * The exchange that compiles one file. The compiler reads nothing itself: it asks what each load
 * means, and then for that file's text.
 */
final class Compilation {
  private static final String FILE = "file://";
  private static final String PACKAGE = "pkg:";

  /** Sass takes what comes from another importer than the first file's for a dependency. */
  private static final int OWN_IMPORTER = 1;

  private static final int PACKAGE_IMPORTER = 2;

  private final String root;
  private final Source entry;
  private final SassFiles files;
  private final Map<String, Source> loaded = new HashMap<>();
  private final Reports reports;

  Compilation(String root, Source entry, SassFiles files) {
    this.root = root;
    this.entry = entry;
    this.files = files;
    loaded.put(entry.name(), entry);
    reports = new Reports(this, entry.name());
  }

  Compiled run(SassProcess process) throws IOException {
    int id = process.beginCompilation();
    try {
      process.send(id, new Message().with(Protocol.COMPILE_REQUEST, request()));
      while (true) {
        Message message = process.receive(id);
        if (message.has(Protocol.COMPILE_RESPONSE)) {
          return result(message.message(Protocol.COMPILE_RESPONSE));
        }
        if (message.has(Protocol.LOG_EVENT)) {
          reports.log(message.message(Protocol.LOG_EVENT));
        } else {
          process.send(id, answer(message));
        }
      }
    } finally {
      process.endCompilation(id);
    }
  }

  private Message request() {
    Message input =
        new Message()
            .with(Protocol.INPUT_SOURCE, entry.bytes())
            .with(Protocol.INPUT_URL, urlOf(entry.name()))
            .with(Protocol.INPUT_SYNTAX, syntaxOf(entry.name()))
            .with(Protocol.INPUT_IMPORTER, new Message().with(Protocol.IMPORTER_ID, OWN_IMPORTER));
    Message packages = new Message().with(Protocol.IMPORTER_ID, PACKAGE_IMPORTER);
    // The map is needed even if the build writes none: it tells which partial holds a url().
    return new Message()
        .with(Protocol.COMPILE_STRING, input)
        .with(Protocol.COMPILE_SOURCE_MAP, 1)
        .with(Protocol.COMPILE_IMPORTERS, packages)
        .with(Protocol.COMPILE_QUIET_DEPS, 1);
  }

  private static int syntaxOf(String name) {
    return PathText.hasExtension(name, ".sass")
        ? Protocol.INDENTED
        : PathText.hasExtension(name, ".css") ? Protocol.CSS : Protocol.SCSS;
  }

  private Message answer(Message question) throws IOException {
    boolean canonicalize = question.has(Protocol.CANONICALIZE_REQUEST);
    Message request =
        question.message(canonicalize ? Protocol.CANONICALIZE_REQUEST : Protocol.IMPORT_REQUEST);
    Message response = new Message().with(Protocol.ID, request.number(Protocol.ID));
    try {
      if (canonicalize) {
        canonicalize(request, response);
      } else {
        load(nameOf(request.text(Protocol.REQUEST_URL)), response);
      }
    } catch (SourceException e) {
      response.with(Protocol.FAILURE, e.diagnostic().message());
    }
    return new Message()
        .with(canonicalize ? Protocol.CANONICALIZE_RESPONSE : Protocol.IMPORT_RESPONSE, response);
  }

  /** Sass first asks for a load as a URL beside its file, and then as it was written. */
  private void canonicalize(Message request, Message response) {
    String url = request.text(Protocol.REQUEST_URL);
    boolean fromImport = request.number(Protocol.REQUEST_FROM_IMPORT) != 0;
    String found = null;
    if (url.startsWith(FILE)) {
      found = files.find("", "./" + nameOf(url), fromImport);
    } else if (url.startsWith(PACKAGE) || !Urls.hasScheme(url)) {
      String holder = request.text(Protocol.REQUEST_CONTAINING_URL);
      String folder = Urls.folderOf(holder.isEmpty() ? entry.name() : nameOf(holder));
      int prefix = url.startsWith(PACKAGE) ? PACKAGE.length() : 0;
      found = files.find(folder, Urls.toPath(url.substring(prefix)), fromImport);
    }
    if (found != null) {
      response.with(Protocol.SUCCESS, urlOf(found));
    }
  }

  private void load(String name, Message response) {
    Source source = loaded.containsKey(name) ? loaded.get(name) : files.read(name);
    if (source == null) {
      response.with(Protocol.FAILURE, "cannot read " + name);
      return;
    }
    loaded.put(name, source);
    response.with(
        Protocol.SUCCESS,
        new Message()
            .with(Protocol.IMPORT_CONTENTS, source.bytes())
            .with(Protocol.IMPORT_SYNTAX, syntaxOf(name))
            .with(Protocol.IMPORT_MAP_URL, urlOf(name)));
  }

  private Compiled result(Message response) throws IOException {
    if (!response.has(Protocol.SUCCESS)) {
      throw reports.failure(response.message(Protocol.FAILURE));
    }
    Message success = response.message(Protocol.SUCCESS);
    SourceMap map =
        SourceMap.parse(Source.decode(entry.name(), success.bytes(Protocol.RESULT_MAP)));
    List<Source> origins = new ArrayList<>();
    for (SourceMap.Origin origin : map.origins()) {
      Source source = origin.url() == null ? null : sourceAt(origin.url());
      origins.add(source == null ? entry : source);
    }
    Source css = Source.decode(entry.name(), success.bytes(Protocol.RESULT_CSS));
    return new Compiled(css, map, origins, reports.warnings);
  }

  /** The loaded file with this URL, or this path from the root as a stack trace gives it. */
  @Nullable Source sourceAt(String place) {
    return loaded.get(place.startsWith(FILE) ? nameOf(place) : place.replace('\\', '/'));
  }

  private String urlOf(String name) {
    String path = PathText.of(Path.of(PathText.resolve(root, name)).normalize());
    // The colon of a drive stays.
    return FILE + (path.startsWith("/") ? "" : "/") + Urls.escape(path).replace("%3A", ":");
  }

  private String nameOf(String url) {
    String path = new String(Urls.unescape(url.substring(FILE.length())), UTF_8);
    boolean drive = !root.startsWith("/") && path.startsWith(":/", 2);
    return PathText.relative(root, drive ? path.substring(1) : path);
  }
}
