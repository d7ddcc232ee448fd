package org.cjsify.lang.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.cjsify.fs.Disk;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * A checksum of all that a Node handler is made of, taken without running it: its own file, the
 * files that those name in turn, and the {@code package.json} of each installed package below them.
 *
 * <p>It errs towards too many files, since Node alone knows which it would load. No path goes into
 * the sum, so it survives a move. Where the files cannot be known, it is different every time.
 */
final class Fingerprint {
  private static final String[] ENDINGS = {"", ".js", ".json", ".node", "/index.js", "/index.json"};
  private static final String[] DEPENDENCY_KEYS = {
    "dependencies", "peerDependencies", "optionalDependencies"
  };

  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Set<Path> missing = new LinkedHashSet<>();
  private final Set<Path> installedPackages = new HashSet<>();
  private final Set<Path> openedPackages = new HashSet<>();
  private boolean complete = true;
  private String version = "";

  private Fingerprint() {}

  static Fingerprint of(String module, Path cwd) {
    Fingerprint sum = new Fingerprint();
    try {
      if (isPath(module)) {
        sum.addPath(cwd.resolve(module));
      } else {
        sum.addPackage(module, cwd, true);
      }
      sum.complete &= !sum.files.isEmpty();
    } catch (IOException | InvalidPathException | SourceException e) {
      sum.complete = false;
    }
    long value = sum.first.getValue() << 32 | sum.second.getValue();
    sum.version = Long.toHexString(sum.complete ? value : new Random().nextLong());
    return sum;
  }

  String version() {
    return version;
  }

  List<Path> files() {
    return new ArrayList<>(files);
  }

  /** Where a file or package that was asked for and not found could appear. */
  List<Path> missing() {
    return new ArrayList<>(missing);
  }

  private static boolean isPath(String request) {
    return request.startsWith(".") || request.startsWith("/") || request.startsWith(":", 1);
  }

  private static boolean isInstalled(Path realPath) {
    for (Path part : realPath) {
      if (part.toString().equals("node_modules")) {
        return true;
      }
    }
    return false;
  }

  /** Adds each file that a request for this path could mean. */
  private void addPath(Path path) throws IOException {
    List<Path> absent = new ArrayList<>();
    for (String ending : ENDINGS) {
      Path file = path.getFileSystem().getPath(path + ending);
      if (Disk.isFile(file)) {
        addScript(Disk.realPath(file));
      } else {
        absent.add(file.normalize());
      }
    }
    if (absent.size() == ENDINGS.length) {
      missing.addAll(absent);
      missing.add(path.resolve("package.json").normalize());
    }
    if (Disk.isFile(path.resolve("package.json"))) {
      addEntries(Disk.realPath(path));
    }
  }

  private void addScript(Path file) throws IOException {
    if (!files.add(file)) {
      return;
    }
    byte[] content = Disk.read(file);
    sum(content);
    String name = file.toString();
    if (name.endsWith(".json") || name.endsWith(".node")) {
      return;
    }
    Path folder = file.resolveSibling(".").normalize();
    Mentions mentions = new Mentions(new String(content, UTF_8));
    for (String request : mentions.requests()) {
      if (isPath(request)) {
        addPath(folder.resolve(request));
      } else if (!request.contains(":")) {
        addPackage(request, folder, false);
      }
    }
    if (!isInstalled(file)) {
      complete &= !mentions.hasUnknownRequest();
      for (String mentioned : mentions.fileNames()) {
        addData(folder.resolve("./" + mentioned));
      }
    }
  }

  private void addData(Path file) throws IOException {
    if (Disk.isFile(file) && files.add(Disk.realPath(file))) {
      sum(Disk.read(file));
    }
  }

  /** An installed package changes only with its version, unless it is the handler itself. */
  private void addPackage(String request, Path from, boolean isHandler) throws IOException {
    int slash = request.indexOf('/', request.startsWith("@") ? request.indexOf('/') + 1 : 0);
    String name = slash < 0 ? request : request.substring(0, slash);
    List<Path> absent = new ArrayList<>();
    for (Path folder = from; folder != null; folder = folder.getParent()) {
      Path home = folder.resolve("node_modules").resolve(name);
      if (Disk.isFolder(home)) {
        home = Disk.realPath(home);
        if (isHandler || !isInstalled(home) || !addInstalled(home)) {
          addPath(home);
          addPath(folder.resolve("node_modules").resolve(request));
        }
        return;
      }
      if (Disk.isFile(home.resolveSibling(home.getFileName() + ".js"))) {
        addPath(home);
        return;
      }
      absent.add(home);
    }
    if (isHandler || !isInstalled(from)) {
      missing.addAll(absent);
    }
  }

  /** Adds a package's version and those of its dependencies, and tells whether it has one. */
  private boolean addInstalled(Path home) throws IOException {
    if (installedPackages.contains(home)) {
      return true;
    }
    Map<String, Object> manifest = manifest(home);
    if (manifest == null || !manifest.containsKey("version")) {
      return false;
    }
    installedPackages.add(home);
    for (String key : DEPENDENCY_KEYS) {
      Map<String, Object> dependencies = Json.object(manifest.get(key));
      for (String name : dependencies == null ? Set.<String>of() : dependencies.keySet()) {
        addPackage(name, home, false);
      }
    }
    return true;
  }

  private void addEntries(Path home) throws IOException {
    Map<String, Object> manifest = openedPackages.add(home) ? manifest(home) : null;
    if (manifest != null) {
      addTargets(home, manifest.get("main"));
      addTargets(home, manifest.get("exports"));
      addTargets(home, manifest.get("imports"));
    }
  }

  private void addTargets(Path home, @Nullable Object targets) throws IOException {
    if (targets instanceof String target) {
      if (target.contains("*")) {
        complete &= isInstalled(home);
      } else {
        addPath(home.resolve(target));
      }
    } else if (targets instanceof Map<?, ?> conditions) {
      addTargets(home, new ArrayList<>(conditions.values()));
    } else if (targets instanceof List<?> list) {
      for (Object target : list) {
        addTargets(home, target);
      }
    }
  }

  private @Nullable Map<String, Object> manifest(Path home) throws IOException {
    Path file = home.resolve("package.json");
    if (!Disk.isFile(file)) {
      return null;
    }
    byte[] content = Disk.read(file);
    sum(content);
    return Json.object(Json.parse(Source.decode("package.json", content)));
  }

  private void sum(byte[] content) {
    byte[] size = ByteBuffer.allocate(Integer.BYTES).putInt(content.length).array();
    first.update(size);
    first.update(content);
    second.update(size);
    second.update(content);
  }
}
