package org.cjsify.lang.sass;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cjsify.resolve.InstalledPackage;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Place;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Turns the errors and warnings of one compilation into diagnostics. */
final class Reports {
  /** A line of a stack trace: a file, a line and column from 1, and what was running. */
  private static final String FRAME = "(?m)^(.+?) (\\d{1,9}):(\\d{1,9}) ";

  final List<Diagnostic> warnings = new ArrayList<>();

  private final Compilation compilation;
  private final String entry;

  private record Location(Source source, Place place) {
    boolean inPackage() {
      return InstalledPackage.folderOf(source.name()) != null;
    }
  }

  Reports(Compilation compilation, String entry) {
    this.compilation = compilation;
    this.entry = entry;
  }

  SourceException failure(Message failure) throws IOException {
    String message = failure.text(Protocol.FAILURE_MESSAGE).strip();
    Location at = ofSpan(failure.message(Protocol.FAILURE_SPAN));
    if (at == null) {
      return new SourceException(Diagnostic.error(entry, message));
    }
    // A fault inside a package is most often a wrong argument in the user's own file.
    for (Location caller : frames(failure.text(Protocol.FAILURE_TRACE))) {
      if (at.inPackage() && !caller.inPackage()) {
        message += " (reached from " + caller.source.name() + ":" + (caller.place.line() + 1) + ")";
        break;
      }
    }
    return new SourceException(Diagnostic.error(at.source, at.place, message));
  }

  void log(Message event) throws IOException {
    String message = event.text(Protocol.LOG_MESSAGE).strip().replace("\n\n", "\n");
    Location at = ofSpan(event.message(Protocol.LOG_SPAN));
    List<Location> frames = at == null ? frames(event.text(Protocol.LOG_TRACE)) : List.of(at);
    // Packages announce their own deprecations with @warn, and Sass counts those that it left out.
    boolean deprecation =
        event.number(Protocol.LOG_TYPE) == Protocol.TYPE_DEPRECATION
            || message.toLowerCase(Locale.ROOT).contains("deprecat");
    if (frames.isEmpty()) {
      if (!deprecation) {
        warnings.add(Diagnostic.warning(entry, message));
      }
    } else if (!deprecation || !frames.get(0).inPackage()) {
      warnings.add(Diagnostic.warning(frames.get(0).source, frames.get(0).place, message));
    }
  }

  private @Nullable Location ofSpan(Message span) throws IOException {
    Source source = compilation.sourceAt(span.text(Protocol.SPAN_URL));
    Message start = span.message(Protocol.SPAN_START);
    Message end = span.has(Protocol.SPAN_END) ? span.message(Protocol.SPAN_END) : start;
    return source == null
        ? null
        : new Location(source, source.place(offset(source, start), offset(source, end)));
  }

  private static int offset(Source source, Message location) {
    return source
        .lines()
        .offsetOf(location.number(Protocol.LINE), location.number(Protocol.COLUMN));
  }

  private List<Location> frames(String trace) {
    List<Location> frames = new ArrayList<>();
    for (Matcher frame = Pattern.compile(FRAME).matcher(trace); frame.find(); ) {
      Source source = compilation.sourceAt(frame.group(1));
      if (source != null) {
        int line = Math.max(Integer.parseInt(frame.group(2)) - 1, 0);
        int at = source.lines().offsetOf(line, Math.max(Integer.parseInt(frame.group(3)) - 1, 0));
        frames.add(new Location(source, source.place(at, at + 1)));
      }
    }
    return frames;
  }
}
