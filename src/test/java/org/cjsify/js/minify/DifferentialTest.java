package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.StringJoiner;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.SourceException;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

/**
 * Runs generated programs before and after minifying, and compares all that they do. The system
 * properties {@code minify.firstSeed} and {@code minify.seeds} give a longer run.
 */
final class DifferentialTest {
  private static final int BATCH = 1_000;

  /** Function names and source text may change, and so may messages, so none of them shows. */
  private static final String HARNESS =
      """
      Function.prototype.toString = () => 'function';
      Error.prototype.toString = function () { return this.name; };
      function trace(code) {
        const seen = [];
        let fuel = 300, coin = 1;
        const show = (value, depth = 0) => {
          if (value === spy) return 'spy';
          if (value === globalThis) return 'global';
          if (typeof value === 'function') return 'function/' + value.length;
          if (value instanceof Error) return value.name;
          if (Object(value) !== value) return typeof value + (Object.is(value, -0) ? '-0' : String(value));
          if (depth > 2) return 'deep';
          return '{' + Object.keys(value).map((key) => key + ':' + show(value[key], depth + 1)) + '}';
        };
        const log = (...values) => { seen.push(values.map((value) => show(value)).join()); return values[0]; };
        const spy = new Proxy(function () {}, {
          get(target, key) {
            log('get', key);
            if (key === Symbol.toPrimitive) return (hint) => (log(hint), seen.length % 3);
            if (key === Symbol.iterator) return function* () { yield log('iterate'); };
            if (key === 'prototype') return target.prototype;
            return key === 'm' || key === 'p' ? spy : seen.length % 3;
          },
          set: (target, key, value) => (log('set', key, value), true),
          has: (target, key) => (log('has', key), true),
          deleteProperty: (target, key) => (log('delete', key), true),
          apply: (target, self, values) => (log('call', self, ...values), seen.length % 3),
          construct: (target, values) => (log('new', ...values), {}),
        });
        const attempt = (action, ...values) => {
          try { log('gave', action(...values)); } catch (error) { log('threw', error); }
        };
        const later = [];
        delete globalThis.missing;
        Object.assign(globalThis, {
          log, spy, attempt, later, e: 'global e', t: spy, r: 0,
          flip: () => log((coin = (coin * 75) % 65537) % 2 === 0),
          fuel: () => fuel-- > 0,
          spend() { if (fuel-- < 0) throw 'out of fuel'; },
        });
        attempt(new Function(code));
        for (const action of later.slice(0, 20)) attempt(action);
        return seen;
      }
      let failures = 0;
      for (const [seed, original, minified] of programs) {
        const before = trace(original);
        let after;
        try { after = trace(minified); } catch (error) { after = [error.message]; }
        let at = 0;
        while (at < before.length && before[at] === after[at]) at++;
        if ((at < before.length || at < after.length) && failures++ === 0) {
          console.log(`seed ${seed}, step ${at}: ${before[at]} became ${after[at]}`);
          console.log(original + '\\n' + minified);
        }
      }
      console.log(failures + ' differ');
      """;

  @Test
  void generatedProgramsDoTheSameWhenMinified() {
    long first = Long.getLong("minify.firstSeed", 0);
    long end = first + Long.getLong("minify.seeds", BATCH / 2);
    for (long seed = first; seed < end; seed += BATCH) {
      compare(seed, Math.min(end, seed + BATCH));
    }
  }

  private static void compare(long first, long end) {
    StringJoiner programs = new StringJoiner(",\n", "const programs = [", "];\n");
    int unparsed = 0;
    for (long seed = first; seed < end; seed++) {
      String original = RandomProgram.of(seed);
      try {
        programs.add(
            "[" + seed + "," + quoted(original) + "," + quoted(Minified.of(original)) + "]");
      } catch (SourceException declaredTwice) {
        unparsed++;
      }
    }
    assertThat(unparsed).as("programs that do not parse").isLessThan((int) (end - first) / 2);
    assertThat(NodeJs.run(programs + HARNESS)).isEqualTo("0 differ");
  }

  private static String quoted(String text) {
    return new ByteBuilder(text.length()).addQuoted(text).toString();
  }
}
