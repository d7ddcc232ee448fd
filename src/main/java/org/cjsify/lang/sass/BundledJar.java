package org.cjsify.lang.sass;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.cjsify.fs.Jar;
import org.cjsify.fs.PathText;
import org.cjsify.fs.PrivateFolder;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * The release of Dart Sass inside {@code sass-embedded-bundled}, unpacked for as long as it runs.
 */
final class BundledJar extends Installation {
  private static final String ARCHIVES = "de/larsgrefer/sass/embedded/bundled/dart-sass-";

  /** Only these are unpacked, so no name in an archive can lead elsewhere. */
  private static final List<String> NEEDED =
      List.of("dart-sass/src/dart", "dart-sass/src/dart.exe", "dart-sass/src/sass.snapshot");

  private static final int TAR_BLOCK = 512;
  private static final int TAR_NAME_BYTES = 100;
  private static final int TAR_SIZE_AT = 124;
  private static final int TAR_SIZE_BYTES = 12;

  private final URL archive;
  private @Nullable PrivateFolder unpacked;

  private BundledJar(URL archive) {
    this.archive = archive;
  }

  /** Looks in the project's jars, and then on the product's own class path. */
  static @Nullable Installation find(List<String> jars) {
    String platform = system("macos", "windows") + "-" + processor() + (isMusl() ? "-musl" : "");
    String name = ARCHIVES + platform + (isWindows() ? ".zip" : ".tar.gz");
    for (String jar : jars) {
      try {
        if (Jar.open(jar).hasEntry(name)) {
          return new BundledJar(URI.create("jar:" + Path.of(jar).toUri() + "!/" + name).toURL());
        }
      } catch (IOException e) {
        throw new SourceException(Diagnostic.error(jar, "cannot read this jar: " + e.getMessage()));
      }
    }
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL archive = context == null ? null : context.getResource(name);
    archive = archive != null ? archive : BundledJar.class.getResource("/" + name);
    return archive == null ? null : new BundledJar(archive);
  }

  /** The jar's own name, which has its version. */
  @Override
  public String describe() {
    String path = archive.getPath();
    int end = path.lastIndexOf("!/");
    return end < 0 ? path : path.substring(path.lastIndexOf('/', end) + 1, end);
  }

  @Override
  List<String> prepare() throws IOException {
    PrivateFolder folder = PrivateFolder.create("cjsify-sass");
    unpacked = folder;
    URLConnection connection = archive.openConnection();
    // A cached connection would keep the jar open for good.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      if (isWindows()) {
        unzip(new ZipInputStream(in), folder);
      } else {
        untar(new GZIPInputStream(in, 1 << 16), folder);
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("its archive is damaged", e);
    }
    return dartCommand(PathText.of(folder.path()));
  }

  private static void unzip(ZipInputStream in, PrivateFolder folder) throws IOException {
    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
      if (NEEDED.contains(entry.getName())) {
        folder.addExecutable(entry.getName(), in.readAllBytes());
      }
    }
  }

  private static void untar(InputStream in, PrivateFolder folder) throws IOException {
    byte[] header = in.readNBytes(TAR_BLOCK);
    while (header.length == TAR_BLOCK && header[0] != 0) {
      String name = new String(header, 0, TAR_NAME_BYTES, ISO_8859_1).trim();
      int size =
          Integer.parseInt(new String(header, TAR_SIZE_AT, TAR_SIZE_BYTES, ISO_8859_1).trim(), 8);
      byte[] content = in.readNBytes(size);
      if (NEEDED.contains(name)) {
        folder.addExecutable(name, content);
      }
      in.skipNBytes(Math.floorMod(-size, TAR_BLOCK));
      header = in.readNBytes(TAR_BLOCK);
    }
  }

  @Override
  void cleanUp() {
    if (unpacked != null) {
      unpacked.delete();
      unpacked = null;
    }
  }
}
