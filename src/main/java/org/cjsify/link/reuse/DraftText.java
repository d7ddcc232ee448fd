package org.cjsify.link.reuse;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.cjsify.fs.Digest;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.unit.SiteNames;

/** One file of a site, with holes for hashes. Nothing changes it, so links can share it. */
public final class DraftText {
  /** Neither a string, a URL nor a comment needs these escaped. Four digits follow, in base 36. */
  private static final String MARK_TEXT = "~@!~";

  private static final byte[] MARK = MARK_TEXT.getBytes(US_ASCII);

  private static final byte[] LEFT_OUT = {};
  private static final int RADIX = 36;

  /** A map names its file at its very start, and all its other text is its sources'. */
  private static final int MAP_HEAD_BYTES = 4096;

  /**
   * The place of a placeholder.
   *
   * @param number that of the draft whose hash goes there
   * @param step how many bytes each character takes: two in a page of UTF-16
   */
  public record Hole(int offset, int number, int step) {}

  public final String name;
  public final BuiltFile.Role role;
  public final List<Hole> holes = new ArrayList<>();

  /** Of the bytes, with the holes blank. */
  public final String digest;

  /** The cache keeps none, since they can be joined again and are seldom needed. */
  private final byte[] bytes;

  DraftText(TableReader in) {
    name = in.string();
    role = WrittenCodec.readRole(in);
    digest = in.string();
    bytes = LEFT_OUT;
    for (int left = in.count(); left > 0; left--) {
      holes.add(new Hole(in.number(), in.number(), in.number()));
    }
  }

  /** {@code extensions} are those of the hashed drafts, by their numbers. */
  public DraftText(BuiltFile file, List<String> extensions) {
    name = file.name();
    role = file.role();
    bytes = file.content().toArray();
    boolean map = role == BuiltFile.Role.SOURCE_MAP;
    int end = !map ? bytes.length : name.contains(MARK_TEXT) ? MAP_HEAD_BYTES : 0;
    for (int at = nextMark(0, end);
        at >= 0 && (!map || holes.isEmpty());
        at = nextMark(at + 1, end)) {
      if (!addHole(at, 1, extensions) && role == BuiltFile.Role.PAGE) {
        addHole(at, 2, extensions);
      }
    }
    digest = Digest.of(bytes).shortHex();
  }

  void write(TableWriter out) {
    out.string(name);
    out.choice(role);
    out.string(digest);
    out.number(holes.size());
    for (Hole hole : holes) {
      out.number(hole.offset);
      out.number(hole.number);
      out.number(hole.step);
    }
  }

  public static String placeholder(int number) {
    String digits = Integer.toString(number, RADIX);
    String zeros = "0".repeat(SiteNames.HASH_LENGTH - MARK.length - digits.length());
    return MARK_TEXT + zeros + digits;
  }

  /** Adds the numbers of the placeholders in a text. */
  public static void addPlaceholders(Slice text, BitSet numbers) {
    byte[] bytes = text.array;
    int last = text.offset + text.length - SiteNames.HASH_LENGTH;
    // Every third byte is enough to meet one of a mark's first three.
    for (int at = text.offset; at <= last + 3; at += 3) {
      byte b = bytes[at];
      int start = b == '~' ? at : b == '@' ? at - 1 : b == '!' ? at - 2 : -1;
      int number = start < text.offset || start > last ? -1 : numberAt(bytes, start, 1);
      if (number >= 0) {
        numbers.set(number);
      }
    }
  }

  private int nextMark(int from, int end) {
    byte[] text = bytes;
    byte first = MARK[0];
    int stop = Math.min(end, text.length);
    for (int at = from; at < stop; at++) {
      if (text[at] == first) {
        return at;
      }
    }
    return -1;
  }

  /** A placeholder counts only as part of the name of a file that is written. */
  private boolean addHole(int at, int step, List<String> extensions) {
    int number = numberAt(bytes, at, step);
    if (number < 0 || number >= extensions.size() || byteAt(at - step) != '-') {
      return false;
    }
    String extension = extensions.get(number);
    for (int i = 0; i < extension.length(); i++) {
      if (byteAt(at + (SiteNames.HASH_LENGTH + i) * step) != extension.charAt(i)) {
        return false;
      }
    }
    holes.add(new Hole(at, number, step));
    for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
      bytes[at + i * step] = '_';
    }
    return true;
  }

  /** The number of the placeholder that starts here, or -1. */
  private static int numberAt(byte[] bytes, int at, int step) {
    int number = 0;
    for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
      int next = at + i * step < bytes.length ? bytes[at + i * step] : 0;
      int digit = i < MARK.length ? next == MARK[i] ? 0 : -1 : Character.digit(next, RADIX);
      if (digit < 0) {
        return -1;
      }
      number = number * RADIX + digit;
    }
    return number;
  }

  private int byteAt(int offset) {
    return offset < 0 || offset >= bytes.length ? 0 : bytes[offset];
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean hasBytes() {
    return bytes != LEFT_OUT;
  }

  /** The finished text, given a hash for each hole. */
  public Rope fill(List<String> hashes) {
    Rope content = new Rope();
    int copied = 0;
    for (int index = 0; index < holes.size(); index++) {
      Hole hole = holes.get(index);
      int end = hole.offset + (SiteNames.HASH_LENGTH - 1) * hole.step + 1;
      byte[] filled = Arrays.copyOfRange(bytes, hole.offset, end);
      for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
        filled[i * hole.step] = (byte) hashes.get(index).charAt(i);
      }
      content.add(new Slice(bytes, copied, hole.offset - copied)).add(Slice.of(filled));
      copied = end;
    }
    return content.add(new Slice(bytes, copied, bytes.length - copied));
  }
}
