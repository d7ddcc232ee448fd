package org.cjsify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Objects;
import org.cjsify.option.Option;

/**
 * What a server must know of a site, beyond its built files.
 *
 * @param base the value of {@code --base}
 * @param publicFolder where the public files are, if there are any
 */
public record SiteLayout(String base, Path publicFolder) {
  /** Throws {@link WrongOptions} for options that contradict each other. */
  public static SiteLayout of(BuildOptions target) {
    return of(new Plan(target));
  }

  static SiteLayout of(Plan plan) {
    return new SiteLayout(
        Objects.requireNonNull(plan.settings.text(Option.BASE)), plan.publicFolder());
  }

  public boolean isRelative() {
    return base.startsWith(".");
  }

  // https://example.com/my%20shop/  →  /my shop/
  public String path() {
    int authority = base.indexOf("//");
    String path = base.substring(base.indexOf('/', authority < 0 ? 0 : authority + 2));
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return path;
    }
  }
}
