package org.cjsify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.js -wvo o.js --export=L -      | ENTRY_POINTS=[a.js, -], WATCH=true, VERBOSE=true, OUTPUT=o.js, EXPORT=L
          -m --no-minify -afs: -h x:text   | MINIFY=false, ALIASES=[fs:], HANDLERS=[x:text]
          --node=false -o=a --no-map --map | NODE=false, OUTPUT=a, MAP=true
          -vm=FALSE --no-node=false        | VERBOSE=true, MINIFY=false, NODE=true
          -m -- -x.js --map --             | MINIFY=true, ENTRY_POINTS=[-x.js, --map, --]
          @args -1 a=b                     | ENTRY_POINTS=[@args, -1, a=b]
          --output=-x.js --amd-id=--map    | OUTPUT=-x.js, AMD_ID=--map
          -mo-x.js -s=-m --amd-id=--       | MINIFY=true, OUTPUT=-x.js, SOURCE_MAP=-m, AMD_ID=--
          -o -z.js -s - --amd-id==a        | OUTPUT=-z.js, SOURCE_MAP=-, AMD_ID==a
          --m --x L --o=a --h x:text       | MINIFY=true, EXPORT=L, OUTPUT=a, HANDLERS=[x:text]
          --min --out a --source b --amd   | MINIFY=true, OUTPUT=a, SOURCE_MAP=b, AMD=true
          --no-m --no-verb --ignore-m      | MINIFY=false, VERBOSE=false, IGNORE_MISSING=true
          --ignore a --map --out-dir b     | IGNORES=[a], MAP=true, OUT_DIR=b
          """)
  void reads(String line, String values) throws WrongCall {
    assertThat(CallReader.read(line.split(" ")).values).hasToString("{" + values + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --outptu          | unknown option '--outptu'; did you mean --output?
          --sourcemap=a     | unknown option '--sourcemap=a'; did you mean --source-map?
          --externals       | unknown option '--externals'; did you mean --external?
          --inline          | unknown option '--inline'; did you mean --inline-source-map?
          -minify           | unknown option '-minify'; did you mean --minify?
          --no-minfy        | unknown option '--no-minfy'; did you mean --no-minify?
          --standalone      | unknown option '--standalone'; did you mean --export?
          --no-output       | unknown option '--no-output'
          --no-             | unknown option '--no-'
          --mode            | unknown option '--mode'; did you mean --node?
          --platform        | unknown option '--platform'
          --splitting       | unknown option '--splitting'
          --bundle          | unknown option '--bundle'
          -z                | unknown option '-z'
          --minify=yes      | --minify must be true or false, not 'yes'
          -o --map          | missing required parameter for option '--output' (FILE); if '--map' is it, write --output=--map
          """)
  void refuses(String line, String message) {
    assertThatThrownBy(() -> CallReader.read(line.split(" "))).hasMessage(message);
  }
}
