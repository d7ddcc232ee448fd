package org.cjsify.lang.sass;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.cjsify.fs.Disk;
import org.cjsify.source.Resources;
import org.jspecify.annotations.Nullable;

/** A Dart Sass that the project has, and how to start it. */
public abstract class Installation {
  /** What to say when there is none. */
  public static final String ADVICE =
      "Sass needs its compiler: run `npm install --save-dev sass-embedded`, or add the Maven"
          + " dependency de.larsgrefer.sass:sass-embedded-bundled:4.4.0";

  /** Looks into the npm packages that the project can reach. */
  public interface Packages {
    /**
     * A package, or null if it is not installed.
     *
     * @param beside the package that depends on it, or null for the project
     */
    @Nullable Installed find(String name, @Nullable Installed beside);

    /** The paths of the jars that the project was given. */
    List<String> jars();
  }

  /** An npm package in a folder, whose path is absolute. */
  public record Installed(String folder, String version) {}

  /** The first that there is of the npm package, the jar and the package for Node; else null. */
  public static @Nullable Installation find(Packages packages) {
    Installed embedded = packages.find("sass-embedded", null);
    for (String libc : isMusl() ? List.of("-musl", "") : List.of("")) {
      String name = "sass-embedded-" + system("darwin", "win32") + libc + "-" + processor();
      Installed binary = embedded == null ? null : packages.find(name, embedded);
      if (binary != null) {
        return new NpmPackage(name, binary, dartCommand(binary.folder()));
      }
    }
    Installation jar = BundledJar.find(packages.jars());
    Installed script = jar != null ? null : packages.find("sass", embedded);
    if (script == null) {
      return jar;
    }
    String bridge = Resources.text(Installation.class, "under-node.js");
    return new NpmPackage("sass", script, List.of("node", "-e", bridge, script.folder()));
  }

  /** Its name and version, which is all that its output depends on. */
  public abstract String describe();

  /** Makes it ready to run, and gives the command. */
  abstract List<String> prepare() throws IOException;

  /** Undoes {@link #prepare}. */
  void cleanUp() {}

  /** Runs a release's own Dart directly, since its launcher is a shell script. */
  static List<String> dartCommand(String folder) {
    String dart = folder + "/dart-sass/src/dart" + (isWindows() ? ".exe" : "");
    return List.of(dart, folder + "/dart-sass/src/sass.snapshot", "--embedded");
  }

  static boolean isWindows() {
    return System.getProperty("os.name", "").startsWith("Windows");
  }

  static String system(String mac, String windows) {
    return isWindows()
        ? windows
        : System.getProperty("os.name", "").startsWith("Mac") ? mac : "linux";
  }

  static String processor() {
    String name = System.getProperty("os.arch", "").toLowerCase(Locale.ROOT);
    return switch (name) {
      case "amd64", "x86_64" -> "x64";
      case "aarch64" -> "arm64";
      case "x86", "i386" -> "ia32";
      default -> name;
    };
  }

  /** Whether the system's C library is musl, as Alpine's is. Debian can have it beside glibc. */
  static boolean isMusl() {
    String[] names = Disk.list("/lib");
    boolean musl = false;
    for (String name : names == null ? new String[0] : names) {
      musl |= name.startsWith("ld-musl-");
    }
    return musl && !Disk.exists("/etc/ld.so.cache");
  }

  private static final class NpmPackage extends Installation {
    private final String description;
    private final List<String> command;

    NpmPackage(String name, Installed installed, List<String> command) {
      this.description = name + " " + installed.version();
      this.command = command;
    }

    @Override
    public String describe() {
      return description;
    }

    @Override
    List<String> prepare() {
      return command;
    }
  }
}
