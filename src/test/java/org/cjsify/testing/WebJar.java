package org.cjsify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs npm packages into a jar. */
public final class WebJar {
  private final Map<String, String> entries = new LinkedHashMap<>();
  private String folder = "";

  /** Starts a package in the layout of WebJars. {@code fields} go into its package.json. */
  public WebJar add(String name, String version, String fields) {
    return at("webjars/" + name.replace("@", "").replace("/", "__") + "/" + version)
        .file(
            "package.json",
            "{\"name\": \"%s\", \"version\": \"%s\"%s}"
                .formatted(name, version, fields.isEmpty() ? "" : ", " + fields));
  }

  /** Goes on in this folder below {@code META-INF/resources}. */
  public WebJar at(String path) {
    folder = "META-INF/resources/" + path + "/";
    return this;
  }

  public WebJar file(String name, String text) {
    entries.put(folder + name, text);
    return this;
  }

  /** The jar, in which each text can be found as it is. */
  public byte[] bytes() {
    return bytes(Deflater.NO_COMPRESSION);
  }

  public byte[] bytes(int level) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(level);
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
