package org.cjsify.fs;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A real folder, with the facts known of the names in it. Any thread may ask for one. */
public final class Folder {
  /** Absolute, and through no link. */
  public final String path;

  /** Its path from the root; empty for the root itself. */
  public final String name;

  /** The folder that its name is in; null at the top of the file system. */
  public final @Nullable Folder parent;

  /** Whether {@link #name} passes through a {@code node_modules}. */
  public final boolean inPackage;

  /** Whether it is, or lies in, a folder that is mounted in the {@link Root}. */
  public final boolean mounted;

  final Root names;
  final Map<String, Fact> facts = new ConcurrentHashMap<>();

  /** Older than every fact, so while it is unchanged they all hold. Null before the first. */
  private volatile @Nullable Stamp stamp;

  boolean hasFreshStamps;

  private final boolean aboveRoot;
  private boolean learned;
  private boolean listed;
  private @Nullable Set<String> listing;

  Folder(Root names, String path, String name, @Nullable Folder parent, boolean mounted) {
    this.names = names;
    this.mounted = mounted;
    this.path = path;
    this.name = name;
    this.parent = parent;
    inPackage = ("/" + name + "/").contains("/node_modules/");
    aboveRoot = name.equals("..") || name.endsWith("/..");
  }

  /** The path from the root of something in this folder. */
  public String nameOf(String child) {
    return PathText.join(name, child);
  }

  public Stamp stamp() {
    Stamp known = stamp;
    return known == null ? Stamp.NONE : known;
  }

  /** Takes back a stamp from an earlier build, to go with the facts of that build. */
  public void restore(Stamp earlier) {
    stamp = earlier;
  }

  /** Takes back a fact from an earlier build. */
  public Fact restore(String child, FileKind kind, String link, @Nullable Snapshot content) {
    Fact fact = new Fact(this, child, kind, link, content);
    facts.put(child, fact);
    return fact;
  }

  Fact fact(String child) {
    Fact known = facts.get(child);
    if (known != null) {
      return known;
    }
    learned = true;
    Fact found = look(child);
    known = facts.putIfAbsent(child, found);
    return known != null ? known : found;
  }

  private Fact look(String child) {
    if (stamp == null) {
      takeFirstStamp();
    }
    return mayHold(child)
        ? Fact.discover(this, child)
        : new Fact(this, child, FileKind.ABSENT, "", null);
  }

  private synchronized void takeFirstStamp() {
    if (stamp == null) {
      stamp = names.hasPlainStamps() ? Stamp.NONE : Stamp.of(path);
    }
  }

  /**
   * One listing answers for all the names that are tried and absent, and makes letter case count on
   * every system. Some names are asked about singly: those above the root, where folders may be
   * huge; {@code package.json}, often all that is wanted of a folder; and those outside ASCII,
   * which the system may spell in another Unicode form.
   */
  private boolean mayHold(String child) {
    Set<String> present = aboveRoot || child.equals("package.json") ? null : listing();
    return present == null || present.contains(child) || !isAscii(child);
  }

  private synchronized @Nullable Set<String> listing() {
    if (!listed) {
      listed = true;
      String[] present = Disk.list(path);
      if (present != null) {
        listing = new HashSet<>(2 * present.length);
        Collections.addAll(listing, present);
      }
    }
    return listing;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Retires the facts that no longer hold, and notes what that took. */
  @SuppressWarnings("ReferenceEquality")
  void refresh(Refresh report) {
    Stamp now = Stamp.of(path);
    boolean vouched = stamp().vouchesFor(now);
    if (!vouched) {
      stamp = now;
      report.restamped += now.settled() ? 1 : 0;
    }
    for (Iterator<Fact> each = facts.values().iterator(); each.hasNext(); ) {
      Fact fact = each.next();
      Snapshot content = fact.content();
      boolean sameKind =
          (vouched && fact.kind != FileKind.UNKNOWN) || fact.agreesWith(look(fact.name));
      if (!sameKind || (content != null && !fact.recheckContent())) {
        fact.retire();
        each.remove();
        report.retired++;
      } else if (fact.content() != content) {
        report.restamped++;
      }
    }
  }

  synchronized boolean endBuild() {
    listed = false;
    listing = null;
    boolean newFacts = learned;
    if (learned || hasFreshStamps) {
      for (Fact fact : facts.values()) {
        fact.freshStamp = null;
        fact.takenBy = null;
      }
    }
    learned = false;
    hasFreshStamps = false;
    return newFacts;
  }
}
