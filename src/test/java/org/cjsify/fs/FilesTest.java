package org.cjsify.fs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  private static final long SECOND = 1_000_000_000;

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return PathText.of(Files.writeString(folder.resolve(name), text));
  }

  @Test
  void everyFlippedBitAndEveryLengthChangesBothHalvesOfADigest() {
    Set<Long> halves = new HashSet<>();
    int count = 0;
    for (int length = 0; length < 40; length++) {
      for (int bit = -1; bit < 8 * length; bit++, count += 2) {
        byte[] content = new byte[length];
        if (bit >= 0) {
          content[bit / 8] = (byte) (1 << (bit % 8));
        }
        Digest digest = Digest.of(content);
        halves.addAll(List.of(digest.high(), digest.low()));
      }
    }
    assertThat(halves).hasSize(count);
  }

  @Test
  void aDigestTellsApartTextsWithOneChecksum() {
    assertThat(Digest.of("plumless".getBytes(UTF_8)))
        .isNotEqualTo(Digest.of("buckeroo".getBytes(UTF_8)))
        .isEqualTo(Digest.of("plumless".getBytes(UTF_8)));
    assertThat(Digest.ofFile("plumless".getBytes(UTF_8)))
        .isNotEqualTo(Digest.ofFile("buckeroo".getBytes(UTF_8)));
    assertThat(Digest.of(List.of("ab", "c"))).isNotEqualTo(Digest.of(List.of("a", "bc")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPlainStampTellsKindAndSizeButVouchesForNothing() throws Exception {
    Path file = Files.writeString(folder.resolve("file"), "four");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    for (Path path : List.of(file, link, folder, folder.resolve("absent"), Path.of("/dev/null"))) {
      Stamp whole = Stamp.ofLink(path.toString());
      Stamp plain = Stamp.plainOfLink(path.toString());
      assertThat(plain.kind()).isEqualTo(whole.kind());
      assertThat(plain.size()).isEqualTo(whole.size());
      assertThat(plain.vouchesFor(plain)).isFalse();
    }
  }

  @Test
  void aStampSettlesLaterWhereTheClockTicksInSeconds() {
    long whole = 1000 * SECOND;
    assertThat(Stamp.isSettled(whole + 1, whole + SECOND / 20)).isFalse();
    assertThat(Stamp.isSettled(whole + 1, whole + SECOND)).isTrue();
    assertThat(Stamp.isSettled(whole, whole + 2 * SECOND)).isFalse();
    assertThat(Stamp.isSettled(whole, whole + 4 * SECOND)).isTrue();
    assertThat(Stamp.isSettled(whole, whole - 60 * SECOND)).as("from the future").isFalse();
    assertThat(Stamp.isSettled(0, whole)).as("no change time").isFalse();
  }

  @Test
  void anEditThatKeepsSizeAndTimeIsSeen() throws IOException {
    String path = write("a.js", "old");
    FileTime time = Files.getLastModifiedTime(Path.of(path));
    Disk.settle();
    Snapshot before = new Snapshot(Stamp.of(path), Digest.ofFile("old".getBytes(UTF_8)));
    assertThat(before.isVouchedFor(Stamp.of(path))).isTrue();

    write("a.js", "new");
    Files.setLastModifiedTime(Path.of(path), time);
    assertThat(before.recheck(path)).isNull();
  }

  @Test
  void aFileThatChangedSinceItsStampIsReadWhole() throws IOException {
    String path = write("a.js", "12345");
    Stamp stamp = Stamp.of(path);
    for (String text : List.of("", "12", "x".repeat(200_000))) {
      write("a.js", text);
      assertThat(new String(FileContent.read(path, "a.js", stamp), UTF_8)).isEqualTo(text);
    }
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread() throws IOException {
    String path = write("huge.js", "");
    try (RandomAccessFile file = new RandomAccessFile(path, "rw")) {
      file.setLength((256L << 20) + 1);
    }
    assertThatThrownBy(() -> FileContent.read(path, "huge.js", Stamp.of(path)))
        .hasMessage("huge.js: error: too large: the limit is 256 MB a file");
  }

  @Test
  void aFileThatVanishesIsReportedWithoutItsAbsolutePath() throws IOException {
    String path = write("a.js", "");
    Stamp stamp = Stamp.of(path);
    Files.delete(Path.of(path));
    assertThatThrownBy(() -> FileContent.read(path, "a.js", stamp))
        .hasMessageStartingWith("a.js: error: cannot read it: ")
        .hasMessageNotContaining(path);
  }

  @Test
  void onlyTheFactsThatChangedAreRetired() throws IOException {
    write("kept", "");
    Disk.link(folder.resolve("link"), "target");
    FileTree tree = new FileTree(PathText.real(folder));
    Trail trail = new Trail();
    assertThat(tree.findFile(tree.root, "kept", trail)).isNotNull();
    assertThat(tree.findFile(tree.root, "link", trail)).isNull();
    tree.endBuild();

    write("unrelated", "");
    write("target", "");
    tree.refresh(ChangeHints.EVERYTHING);
    assertThat(trail.facts()).filteredOn(Fact::isStale).map(f -> f.name).containsExactly("target");
  }

  @Test
  void linksThatMultiplyAreGivenUpOn() {
    for (int i = 0; i < 39; i++) {
      Disk.link(folder.resolve("l" + i), "l" + (i + 1) + "/l" + (i + 1));
    }
    Disk.link(folder.resolve("l39"), ".");
    FileTree tree = new FileTree(PathText.real(folder));
    assertThat(tree.findFolder(tree.root, "l37", new Trail())).isSameAs(tree.root);
    assertThat(tree.findFolder(tree.root, "l0", new Trail())).isNull();
  }
}
