package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.splice.Run;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.link.splice.Words;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.unit.parts.Holes;
import org.jspecify.annotations.Nullable;

/** Writes an outline whose variables have names: modules' code, and the text between. */
final class Script {
  /** A buffer that has grown past this is left to its runs, which is cheaper than growing it. */
  private static final int BLOCK_BYTES = 1 << 18;

  private final List<Run> runs = new ArrayList<>();

  /** All but the CommonJS modules, which are joined without a copy. */
  private ByteBuilder out = new ByteBuilder(1 << 12);

  /** Where in that the text starts which is in no run yet. */
  private int taken;

  /** The byte before that buffer, or a space where nothing can fuse with it. */
  private int lastTaken = ' ';

  /** The module whose ranges are being written, where the last ended, and where they went. */
  private @Nullable LinkedModule current;

  private int position;
  private int runStart;
  private int runEnd;
  private int[] copies = new int[96];
  private int copyCount;

  private Script() {}

  static SplicedScript of(Outline outline) {
    Script script = new Script();
    script.write(outline);
    script.text("\n");
    script.endRun();
    return new SplicedScript(script.runs, script.take(script.out.length()));
  }

  private void write(Outline outline) {
    outline.close();
    List<Object> items = outline.items;
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      if (item instanceof Outline.Range range) {
        copy(range);
      } else if (item instanceof Name name) {
        byte[] word = name.bytes();
        separate(word[0]);
        out.add(word, 0, word.length);
      } else if (item instanceof String text) {
        text(text);
      } else {
        writeOther(item);
      }
    }
  }

  private void writeOther(Object item) {
    if (item instanceof Outline section) {
      write(section);
    } else if (item instanceof Outline.IfRenamed choice) {
      Outline chosen = choice.name().isRenamed() ? choice.renamed() : choice.otherwise();
      if (chosen != null) {
        write(chosen);
      }
    } else if (item instanceof Outline.Naming naming) {
      keepName(naming);
    } else if (item instanceof Outline.Definition definition) {
      define(definition);
    } else {
      Slice text = (Slice) item;
      separate(text.array[text.offset]);
      out.add(text);
    }
  }

  private void keepName(Outline.Naming naming) {
    if (naming.name().isRenamed()) {
      String own = naming.name().variable.symbol.name();
      Outline text = new Outline(false);
      write(naming.starts() ? text.add("{").addKey(own).add(":") : text.add("}").addMember(own));
    }
  }

  private void text(String text) {
    if (!text.isEmpty()) {
      separate(text.charAt(0));
      out.add(text);
    }
  }

  private void separate(int next) {
    if (Words.fuse(out.length() == taken ? lastTaken : out.at(out.length() - 1), next)) {
      out.add(' ');
    }
  }

  private void copy(Outline.Range range) {
    LinkedModule module = range.module();
    Slice text = module.unit.code();
    if (module != current || range.start() < position) {
      endRun();
      current = module;
      runStart = out.length();
    }
    if (range.end() > range.start()) {
      separate(text.array[text.offset + range.start()]);
    }
    int from = fillNames(range);
    note(from, range.end(), range.mapsNext() ? 1 : 0);
    out.add(text.array, text.offset + from, text.offset + range.end());
    position = range.end();
    runEnd = out.length();
  }

  /** Writes a range up to the end of the last name in it, and gives the offset after that. */
  private int fillNames(Outline.Range range) {
    Holes holes = range.module().holes;
    Slice text = range.module().unit.code();
    @Nullable Name[] names = range.names();
    int end = range.end();
    int from = range.start();
    for (int hole = range.firstHole(); hole < names.length && holes.start[hole] < end; hole++) {
      Name name = names[hole];
      int start = holes.start[hole];
      if (name != null && start >= from) {
        note(from, start, 1);
        out.add(text.array, text.offset + from, text.offset + start);
        int stop = text.offset + holes.end[hole];
        fill(name.bytes(), text.array, text.offset + start, stop, text.offset + end);

        from = holes.end[hole];
      }
    }
    return from;
  }

  // return(ns).a  →  return a        ns["a"]in b  →  a in b
  private void fill(byte[] word, byte[] code, int start, int stop, int rangeEnd) {
    if (code[start] == '(') {
      separate(word[0]);
    }
    out.addShort(word);
    if (code[stop - 1] == ']' && stop < rangeEnd) {
      separate(code[stop]);
    }
  }

  /** Notes a range of the module's code that is about to be copied. */
  private void note(int from, int to, int mapsNext) {
    if (copyCount == copies.length) {
      copies = Arrays.copyOf(copies, 2 * copyCount);
    }
    copies[copyCount++] = from;
    copies[copyCount++] = to << 1 | mapsNext;
    copies[copyCount++] = out.length() - runStart;
  }

  private Slice take(int end) {
    Slice text = new Slice(out.array(), taken, end - taken);
    lastTaken = end > taken ? out.at(end - 1) : lastTaken;
    taken = end;
    return text;
  }

  private void endRun() {
    LinkedModule module = current;
    if (module == null) {
      return;
    }
    int[] noted = Arrays.copyOf(copies, copyCount);
    runs.add(Run.spliced(take(runStart), requireNonNull(module.source), take(runEnd), noted));
    copyCount = 0;
    current = null;
    if (out.length() > BLOCK_BYTES) {
      out = new ByteBuilder(BLOCK_BYTES + BLOCK_BYTES / 4).add(out.array(), taken, out.length());
      taken = 0;
    }
  }

  /** A whole unit starts a line, and no other code may be mapped on its last. */
  private void define(Outline.Definition definition) {
    out.add('\n');
    for (Outline.Range range : definition.ranges()) {
      copy(range);
    }
    if (definition.ranges().isEmpty()) {
      endRun();
      runs.add(Run.whole(take(out.length()), requireNonNull(definition.module().source)));
      lastTaken = ' ';
    }
  }
}
