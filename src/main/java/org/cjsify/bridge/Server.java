package org.cjsify.bridge;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.Bundler;
import org.cjsify.OptionException;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.Watch;
import org.cjsify.js.parse.Goal;
import org.cjsify.lang.node.Channel;
import org.cjsify.source.Json;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Answers the requests of {@code client.js}, one at a time. */
final class Server {
  private final Channel channel;
  private final Map<String, Kept> instances = new HashMap<>();

  /** A bundler that serves again for as long as its instance asks for the same things. */
  private record Kept(Map<String, Object> settings, Bundler bundler) {}

  Server(Channel channel) {
    this.channel = channel;
  }

  void serve(byte[] message) throws IOException {
    try {
      Map<String, Object> request = object(Json.parse(Source.decode("options", message)));
      if (request.get("released") instanceof List<?> released) {
        for (Object instance : released) {
          release(instance.toString());
        }
      }
      act(request, bundler(request));
    } catch (OptionException e) {
      channel.send(Answers.refusal(e.diagnostic()));
    } catch (OutOfMemoryError e) {
      channel.send(Answers.refusal(Limits.outOfMemory()));
    } catch (RuntimeException | Error e) {
      // The caller is blocked, and must hear of anything at all.
      channel.send(Answers.refusal("internal error: " + e));
    }
  }

  private void act(Map<String, Object> request, Bundler bundler) throws IOException {
    String action = String.valueOf(request.get("action"));
    switch (action) {
      case "bundle" -> channel.send(Answers.bundle(bundler.bundle()));
      case "tree" -> channel.send(Answers.tree(bundler.bundle(), goal(request)));
      // What has no file to go to comes back as the result's code.
      case "build" -> channel.send(Answers.built(bundler.build(OutputStream.nullOutputStream())));
      case "watch" -> bundler.watch(relay());
      case "serve" -> channel.send(Answers.serving(bundler.serve(relay()).url()));
      default -> throw new IllegalArgumentException("no action is called " + action);
    }
  }

  /** How the bundle that a request makes is to be parsed. */
  private static Goal goal(Map<String, Object> request) {
    Object format = object(object(request.get("settings")).get("options")).get("format");
    return "esm".equalsIgnoreCase(String.valueOf(format)) ? Goal.MODULE : Goal.SCRIPT;
  }

  private Watch.Listener relay() {
    return (List<String> changed, List<Result> results) -> {
      try {
        channel.send(Answers.built(results));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private Bundler bundler(Map<String, Object> request) {
    String instance = String.valueOf(request.get("instance"));
    Map<String, Object> settings = object(request.get("settings"));
    Kept kept = instances.get(instance);
    if (kept == null || !kept.settings().equals(settings)) {
      release(instance);
      kept = new Kept(settings, new Bundler(options(settings)));
      instances.put(instance, kept);
    }
    return kept.bundler();
  }

  private void release(String instance) {
    Kept kept = instances.remove(instance);
    if (kept != null) {
      kept.bundler().close();
    }
  }

  private Options options(Map<String, Object> settings) {
    Options.Builder builder = Options.builder();
    builder.workingFolder(Path.of(String.valueOf(settings.get("cwd"))));
    builder.environment(texts(settings.get("environment")));
    if ("powerbuild".equals(settings.get("defaults"))) {
      builder.powerbuildDefaults();
    }
    for (Map.Entry<String, Object> option : object(settings.get("options")).entrySet()) {
      builder.set(option.getKey(), option.getValue());
    }
    for (String extension : object(settings.get("functions")).keySet()) {
      builder.handler(extension, new CallerHandler(channel, extension));
    }
    return builder.build();
  }

  private static Map<String, String> texts(@Nullable Object json) {
    Map<String, String> texts = new HashMap<>();
    for (Map.Entry<String, Object> entry : object(json).entrySet()) {
      texts.put(entry.getKey(), entry.getValue().toString());
    }
    return texts;
  }

  private static Map<String, Object> object(@Nullable Object json) {
    return Objects.requireNonNull(Json.object(json));
  }
}
