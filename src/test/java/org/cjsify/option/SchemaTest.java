package org.cjsify.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cjsify.config.Configuration;
import org.cjsify.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  private static final com.networknt.schema.Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(Schema.text());

  @Test
  void theManualNamesEveryFlagAndKey() throws IOException {
    String manual = Files.readString(Path.of("docs/options.md"));
    String configuration = manual + Files.readString(Path.of("docs/configuration.md"));
    for (Option option : Option.values()) {
      option.flags().forEach(flag -> assertThat(manual).containsPattern("`" + flag + "[` ]"));
      if (option.isConfigurable()) {
        option.keys().forEach(key -> assertThat(configuration).contains("`" + key + "`"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | {}
          true  | {"$schema": "x", "options": {"entryPoints": ["a.js"], "minify": true, "sourceMap": true}}
          true  | {"targets": {"a": {"src": "*.js", "dest": "o", "options": {"moduleId": "m"}, "export": null}}}
          true  | {"options": {"define": {"A": 1, "B": "'b'"}, "aliases": {"fs": false}, "external": ["a", {"b": "B"}]}}
          true  | {"options": {"include": ["a.js", {"path": "b.js", "alias": "b", "exported": "B"}]}}
          true  | {"$schema": "x", "main": "a.js", "target": "es5", "options": {"minify": true}}
          false | {"minify": true, "targets": {"a": {}}}
          false | {"minify": "yes"}
          false | []
          false | {"option": {}}
          false | {"options": {"minfy": true}}
          false | {"options": {"options": {}}}
          false | {"options": {"config": "a.json"}}
          false | {"options": {"minify": "yes"}}
          false | {"options": {"target": "es3"}}
          false | {"options": {"output": ""}}
          false | {"options": {"include": [{"alias": "a"}]}}
          false | {"options": {"handlers": {".a": 1}}}
          false | {"targets": {"a": {"ignore": [1]}}}
          false | {"targets": {"a": 1}}
          """)
  void theSchemaAndTheReaderAgree(boolean valid, String json) {
    Throwable refusal =
        catchThrowable(() -> Configuration.read(Source.of("c", json), Path.of("/")));

    assertThat(refusal == null).as("the reader: %s", refusal).isEqualTo(valid);
    assertThat(SCHEMA.validate(json, InputFormat.JSON).isEmpty()).as("the schema").isEqualTo(valid);
  }
}
