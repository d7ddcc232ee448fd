package org.cjsify.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.Map;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlOptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <output>app-${stamp}.js</output>                              | {output=app-7.js}
          <export>$$</export><amdId>$${stamp}</amdId>                   | {export=$$, amdId=${stamp}}
          <minify>TRUE</minify><map/>                                   | {minify=true, map=null}
          <entryPoints>a</entryPoints><entryPoint>b</entryPoint>        | {entryPoints=[a, b]}
          <entries><x>a</x><y/><z>b</z></entries>                       | {entries=[a, b]}
          <externals><react>React</react><dayjs/></externals>           | {externals=[{react=React}, dayjs]}
          <externals><e>a=B</e><lib>jquery</lib><f>@s/p</f></externals> | {externals=[a=B, jquery, @s/p]}
          <externals><e>a</e><e>b</e></externals>                       | {externals=[a, b]}
          <defines><d>A=1</d><B>"x=${stamp}"</B></defines>              | {defines=[A=1, {B="x=7"}]}
          <aliases><a>x:y</a><fs/><p>node:path</p></aliases>            | {aliases=[x:y, {fs=}, {p=node:path}]}
          <handlers><txt>./text.js</txt></handlers>                     | {handlers=[{txt=./text.js}]}
          <include><path>a.js</path><exported>A</exported></include>    | {include=[{path=a.js, exported=A}]}
          <includes><include><path>a</path></include><i>b</i></includes> | {includes=[{path=a}, b]}
          <includes><path>a</path><path>b</path></includes>             | {includes=[a, b]}
          """)
  void readsEachForm(String xml, String values) throws Exception {
    assertThat(read(xml)).hasToString(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <output>app-${unset}.js</output>                              | uses ${unset}, which is not set
          <output>a.js</output><output>b.js</output>                    | given twice
          <output><file>a.js</file></output>                            | write <output>VALUE</output>
          <site>true</site>                                             | takes a path
          <include path="a.js"/>                                        | takes no attribute path
          <entries><entry><path>a</path></entry></entries>              | write <entry>VALUE</entry>
          <defines><define><name>A</name></define></defines>            | write <define>NAME=JS</define>
          <alias><from>a</from><to>b</to></alias>                       | write <alias>FROM:TO</alias>
          <external><name>a</name><value>A</value></external>           | write <external>NAME[=GLOBAL]
          <externals><knockout>ko</knockout></externals>                | <external>knockout=ko</external>
          <include><path>a</path><path>b</path><alias>c</alias></include> | one <path>
          minify                                                        | holds elements
          """)
  void refusesWhatItWouldMisread(String xml, String advice) {
    assertThatThrownBy(() -> read(xml)).isInstanceOf(WrongPom.class).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "<minify>true</minify>, <minify> belongs inside <options>",
    "<option/>, did you mean \"options\"",
    "<options/><options/>, <options> is given twice"
  })
  void refusesWhatMavenWouldDrop(String xml, String advice) {
    assertThatThrownBy(() -> Executions.checked(parse(xml))).hasMessageContaining(advice);
  }

  private static Map<String, ?> read(String xml) throws Exception {
    return new XmlOptions(new Expressions(Map.of("${stamp}", 7)::get)).read(parse(xml));
  }

  private static PlexusConfiguration parse(String xml) throws Exception {
    return new XmlPlexusConfiguration(
        Xpp3DomBuilder.build(new StringReader("<options>" + xml + "</options>")));
  }
}
