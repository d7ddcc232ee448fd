package org.cjsify.link.site;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.unit.SiteNames;

/** The bytes of one file, with holes for hashes. Nothing changes it, so links can share it. */
final class DraftText {
  /** Neither a string, a URL nor a comment needs these escaped. Four digits follow, in base 36. */
  private static final byte[] MARK = "~@!~".getBytes(US_ASCII);

  private static final int RADIX = 36;

  /** A map names its file at its very start, and all its other text is its sources'. */
  private static final int MAP_HEAD_BYTES = 4096;

  /**
   * The place of a placeholder.
   *
   * @param number that of the draft whose hash goes there
   * @param step how many bytes each character takes: two in a page of UTF-16
   */
  record Hole(int offset, int number, int step) {}

  final String name;
  final BuiltFile.Role role;
  final List<Hole> holes = new ArrayList<>();

  /** Of the bytes, with the holes blank. */
  final String digest;

  private final byte[] bytes;

  /** {@code extensions} are those of the hashed drafts, by their numbers. */
  DraftText(BuiltFile file, List<String> extensions) {
    name = file.name();
    role = file.role();
    bytes = file.content().toArray();
    int end = role == BuiltFile.Role.SOURCE_MAP ? MAP_HEAD_BYTES : bytes.length;
    for (int at = nextMark(0, end); at >= 0; at = nextMark(at + 1, end)) {
      if (!addHole(at, 1, extensions) && role == BuiltFile.Role.PAGE) {
        addHole(at, 2, extensions);
      }
    }
    digest = Digest.of(bytes).shortHex();
  }

  static String placeholder(int number) {
    String digits = Integer.toString(number, RADIX);
    String zeros = "0".repeat(SiteNames.HASH_LENGTH - MARK.length - digits.length());
    return new String(MARK, US_ASCII) + zeros + digits;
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

  /** A placeholder counts only as part of a file's name, since a program may have the same text. */
  private boolean addHole(int at, int step, List<String> extensions) {
    int number = numberAt(at, step);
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
  private int numberAt(int at, int step) {
    int number = 0;
    for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
      int next = byteAt(at + i * step);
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

  /** The finished file, given all the hashed drafts. */
  BuiltFile finish(String finalName, List<Draft> hashed) {
    Rope content = new Rope();
    StringBuilder fingerprint = new StringBuilder(digest);
    int copied = 0;
    for (Hole hole : holes) {
      String hash = hashed.get(hole.number).hash;
      int end = hole.offset + (SiteNames.HASH_LENGTH - 1) * hole.step + 1;
      byte[] filled = Arrays.copyOfRange(bytes, hole.offset, end);
      for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
        filled[i * hole.step] = (byte) hash.charAt(i);
      }
      content.add(new Slice(bytes, copied, hole.offset - copied)).add(Slice.of(filled));
      copied = end;
      fingerprint.append(hash);
    }
    content.add(new Slice(bytes, copied, bytes.length - copied));
    String whole = holes.isEmpty() ? digest : Digest.of(List.of(fingerprint.toString())).shortHex();
    return new BuiltFile(finalName, content, role, null, whole);
  }
}
