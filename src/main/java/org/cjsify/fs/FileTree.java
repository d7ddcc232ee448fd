package org.cjsify.fs;

import java.io.File;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The part of the file system that builds have looked at. It follows links itself, a step at a
 * time, so that every step is a {@link Fact}: the target of a dangling link too. Any thread may
 * look things up; the other methods are for between builds.
 */
public final class FileTree {
  private static final int MAX_LINKS = 40;

  public final Folder root;

  /** Where names lead. */
  public final Root names;

  private final Map<String, Folder> folders = new ConcurrentHashMap<>(512);

  /** A tree whose names start from this real path. */
  public FileTree(String rootPath) {
    this(new Root(rootPath));
  }

  public FileTree(Root names) {
    this.names = names;
    root = folder(names.path);
  }

  /** The folder at a path that is known to be real. */
  public Folder folder(String path) {
    Folder known = folders.get(path);
    if (known != null) {
      return known;
    }
    Folder made = newFolder(path);
    known = folders.putIfAbsent(path, made);
    return known != null ? known : made;
  }

  private Folder newFolder(String path) {
    String mount = names.nameOfMount(path);
    File place = new File(mount == null ? path : PathText.join(names.path, mount));
    String above = place.getParent();
    Folder parent = above == null ? null : folder(above.replace(File.separatorChar, '/'));
    if (parent != null && (mount != null || parent.mounted)) {
      return new Folder(names, path, parent.nameOf(place.getName()), parent, true);
    }
    String name =
        parent == null || PathText.isWithin(names.path, path)
            ? PathText.relative(names.path, path)
            : parent.nameOf(place.getName());
    return new Folder(names, path, name, parent, false);
  }

  /** The real folder that a relative or absolute path leads to, if it leads to one. */
  public @Nullable Folder findFolder(Folder from, String path, Trail trail) {
    trail.linksLeft = MAX_LINKS;
    return descend(from, path, trail);
  }

  /** The real regular file that one name in a folder leads to, if it leads to one. */
  public @Nullable Fact findChild(Folder folder, String name, Trail trail) {
    Fact fact = folder.fact(name);
    trail.add(fact);
    if (fact.kind == FileKind.LINK) {
      return findFile(folder, name, trail);
    }
    return fact.kind == FileKind.FILE ? fact : null;
  }

  /** The real regular file that a relative or absolute path leads to, if it leads to one. */
  public @Nullable Fact findFile(Folder from, String path, Trail trail) {
    trail.linksLeft = MAX_LINKS;
    Folder folder = from;
    String rest = path;
    while (true) {
      int slash = rest.lastIndexOf('/');
      folder = slash < 0 ? folder : descend(folder, rest.substring(0, slash + 1), trail);
      String name = rest.substring(slash + 1);
      if (folder == null || name.isEmpty() || name.equals(".") || name.equals("..")) {
        return null;
      }
      Fact fact = folder.fact(name);
      trail.add(fact);
      if (fact.kind != FileKind.LINK || trail.linksLeft-- <= 0) {
        return fact.kind == FileKind.FILE ? fact : null;
      }
      rest = fact.link;
    }
  }

  private @Nullable Folder descend(Folder from, String path, Trail trail) {
    Folder folder = from;
    int start = 0;
    if (PathText.isAbsolute(path)) {
      folder = PathText.isWithin(path, names.path) ? root : topOf(path);
      start = folder.path.length();
    }
    while (folder != null && start < path.length()) {
      int end = path.indexOf('/', start);
      end = end < 0 ? path.length() : end;
      folder = step(folder, path.substring(start, end), trail);
      start = end + 1;
    }
    return folder;
  }

  private Folder topOf(String absolute) {
    File top = new File(absolute);
    for (File above = top; above != null; above = above.getParentFile()) {
      top = above;
    }
    return folder(top.getPath().replace(File.separatorChar, '/'));
  }

  private @Nullable Folder step(Folder folder, String segment, Trail trail) {
    if (segment.isEmpty() || segment.equals(".")) {
      return folder;
    }
    if (segment.equals("..")) {
      return folder.parent == null ? folder : folder.parent;
    }
    Fact fact = folder.fact(segment);
    trail.add(fact);
    if (fact.kind == FileKind.LINK && trail.linksLeft-- > 0) {
      return descend(folder, fact.link, trail);
    }
    if (fact.kind == FileKind.FOLDER) {
      return folder(fact.path());
    }
    if (!names.hasMounts()) {
      return null;
    }
    String name = names.nameAmongMounts(fact.path());
    return towardsMount(name != null ? name : folder.nameOf(segment), fact);
  }

  /** A mount, and each folder on the way to it, stands where the disk has no folder. */
  private @Nullable Folder towardsMount(String name, Fact absent) {
    String mounted = names.mountedAs(name);
    if (mounted != null) {
      return folder(mounted);
    }
    return names.leadsToMount(name) ? folder(absent.path()) : null;
  }

  /** Checks the facts against the disk, and retires those that no longer hold. */
  public Refresh refresh(ChangeHints hints) {
    Refresh report = new Refresh();
    for (Folder folder : folders.values()) {
      if (!folder.facts.isEmpty() && hints.mayHaveChanged(folder.path)) {
        folder.refresh(report);
      }
    }
    return report;
  }

  /** Forgets what is only good during one build, and says whether that build found new facts. */
  public boolean endBuild() {
    boolean learned = false;
    for (Folder folder : folders.values()) {
      learned |= folder.endBuild();
    }
    return learned;
  }

  /** Forgets all but these facts and folders, so that memory follows the program as it is now. */
  public void retain(Set<Fact> facts, Collection<Folder> alsoFolders) {
    Set<Folder> needed = new HashSet<>();
    addWithAncestors(needed, root);
    for (Folder folder : alsoFolders) {
      addWithAncestors(needed, folder);
    }
    for (Folder folder : folders.values()) {
      for (Iterator<Fact> each = folder.facts.values().iterator(); each.hasNext(); ) {
        Fact fact = each.next();
        if (!facts.contains(fact)) {
          fact.retire();
          each.remove();
        }
      }
      if (!folder.facts.isEmpty()) {
        addWithAncestors(needed, folder);
      }
    }
    folders.values().retainAll(needed);
  }

  private static void addWithAncestors(Set<Folder> set, Folder folder) {
    Folder next = folder;
    while (next != null && set.add(next)) {
      next = next.parent;
    }
  }
}
