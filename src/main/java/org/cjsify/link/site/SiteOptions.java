package org.cjsify.link.site;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.unit.SiteNames;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/**
 * The options that shape a site round its units.
 *
 * @param unit those of the units, the base among them
 * @param link those of each script, apart from its name and its map
 * @param publicFiles the paths in the site of the files that are copied as they are
 * @param hashedEntries whether script and stylesheet entries get hashes, for a manifest to give
 * @param maps how the files are mapped
 */
public record SiteOptions(
    UnitOptions unit, LinkOptions link, Set<String> publicFiles, boolean hashedEntries, Maps maps) {

  /** Every option as text. */
  public List<String> key() {
    List<String> key = link.key();
    key.addAll(unit.key());
    key.add(hashedEntries + " " + publicFiles.size());
    key.addAll(new TreeSet<>(publicFiles));
    // Any name shows all that the options do to maps.
    MapOptions.addKey(maps.of(SiteNames.ASSETS + "a.js"), key);
    return key;
  }

  /** Says where maps go. */
  public interface Maps {
    /** How the map of the file with this path in the site is written, or null if it has none. */
    @Nullable MapOptions of(String name);
  }
}
