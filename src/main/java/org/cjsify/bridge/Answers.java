package org.cjsify.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.List;
import org.cjsify.Message;
import org.cjsify.Result;
import org.cjsify.js.estree.EstreeWriter;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;

/** Results as the JSON that {@code report.js} describes. */
final class Answers {
  private Answers() {}

  static byte[] bundle(Result result) {
    ByteBuilder json = open(List.of(result));
    json.add(",\"code\":").addQuoted(result.code().getBytes(UTF_8));
    String styles = result.styles();
    if (styles != null) {
      json.add(",\"styles\":").addQuoted(styles.getBytes(UTF_8));
    }
    String map = result.map();
    if (map != null) {
      json.add(",\"map\":").addQuoted(map.getBytes(UTF_8));
    }
    return json.add('}').toArray();
  }

  static byte[] tree(Result result, Goal goal) {
    ByteBuilder json = open(List.of(result));
    String map = result.map();
    if (map != null) {
      Source code = Source.of("the bundle", result.code());
      Origins origins = new Origins(code.lines(), SourceMap.parse(Source.of("its map", map)));
      byte[] tree = EstreeWriter.write(Parser.parse(code, goal).program(), origins);
      json.add(",\"tree\":").add(tree, 0, tree.length);
    }
    return json.add('}').toArray();
  }

  static byte[] built(List<Result> results) {
    StringBuilder unwritten = new StringBuilder();
    for (Result result : results) {
      unwritten.append(result.output() == null || result.written().isEmpty() ? result.code() : "");
    }
    ByteBuilder json = open(results).add(",\"code\":");
    return json.addQuoted(unwritten.toString().getBytes(UTF_8)).add('}').toArray();
  }

  static byte[] serving(URI url) {
    return open(List.of()).add(",\"url\":").addQuoted(url.toString()).add('}').toArray();
  }

  static byte[] refusal(Message message) {
    return refusal(message.file() == null ? message.text() : message.toString());
  }

  static byte[] refusal(String text) {
    return new ByteBuilder(256)
        .add("{\"results\":[],\"refusal\":")
        .addQuoted(text)
        .add('}')
        .toArray();
  }

  private static ByteBuilder open(List<Result> results) {
    ByteBuilder json = new ByteBuilder(1024).add("{\"results\":[");
    for (int i = 0; i < results.size(); i++) {
      result(results.get(i), json.add(i == 0 ? "" : ","));
    }
    return json.add(']');
  }

  private static void result(Result result, ByteBuilder json) {
    json.add("{\"verbose\":" + result.options().isOn("verbose"));
    json.add(",\"files\":" + result.files().size() + ",\"millis\":" + result.time().toMillis());
    texts(result.compiled(), json.add(",\"compiled\":"));
    texts(result.written(), json.add(",\"written\":"));
    json.add(",\"diagnostics\":[");
    for (int i = 0; i < result.diagnostics().size(); i++) {
      diagnostic(result.diagnostics().get(i), json.add(i == 0 ? "" : ","));
    }
    json.add("]}");
  }

  private static void texts(List<?> items, ByteBuilder json) {
    json.add('[');
    for (int i = 0; i < items.size(); i++) {
      json.add(i == 0 ? "" : ",").addQuoted(items.get(i).toString());
    }
    json.add(']');
  }

  private static void diagnostic(Message message, ByteBuilder json) {
    json.add("{\"severity\":").addQuoted(message.isError() ? "error" : "warning");
    String file = message.file();
    if (file != null) {
      json.add(",\"file\":").addQuoted(file);
    }
    json.add(",\"line\":" + message.line() + ",\"column\":" + message.column());
    json.add(",\"text\":").addQuoted(message.text());
    json.add(",\"formatted\":").addQuoted(message.toString()).add('}');
  }
}
