package org.cjsify.lang.spider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cjsify.lang.spider.Spider.Sample;
import org.cjsify.source.ByteBuilder;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles each sample, and runs them all in one Node process. */
class SpiderProgramsTest {
  @TestFactory
  Stream<DynamicTest> eachSampleLogsWhatItShould(@TempDir Path folder) throws IOException {
    List<Sample> samples = Spider.samples();
    Files.writeString(folder.resolve("run.js"), Spider.resource("run-programs.js"));
    Files.writeString(
        folder.resolve("programs.json"),
        samples.stream().map(SpiderProgramsTest::compiled).toList().toString());
    String[] logs = NodeJs.node(folder, "run.js", "programs.json").split("\f", -1);
    return IntStream.range(0, samples.size())
        .mapToObj(
            i ->
                dynamicTest(
                    samples.get(i).name(),
                    () -> assertThat(logs[i]).isEqualTo(samples.get(i).logged())));
  }

  private static String compiled(Sample sample) {
    StringJoiner modules = new StringJoiner(",", "{", "}");
    modules.add(
        member("spider-channels", Spider.resource("/org/cjsify/builtin/spider/channels.js")));
    sample.files().forEach((name, text) -> modules.add(member(name, Spider.compile(text).code())));
    return modules.toString();
  }

  private static String member(String name, String code) {
    return new ByteBuilder(code.length()).addQuoted(name).add(':').addQuoted(code).toString();
  }
}
