package org.cjsify.link.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Origins;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
  private static final String SCRIPT = "<script type=module src=main.js></script>";
  private static final String BUILT_SCRIPT = "<script type=module src=/assets/main-#.js></script>";
  private static final String LINK = "<link rel=\"stylesheet\" href=\"/assets/main-#.css\">";

  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("package.json", "{}")
            .file("dist/package.json", "{\"type\": \"module\"}")
            .file("main.js", "import './main.css';")
            .file("main.css", "p { order: 1 }")
            .file("a.png", "image");
  }

  private static String withoutHashes(String page) {
    return page.replaceAll("-\\w{8}\\.", "-#.");
  }

  private String built(String page) {
    project.file("index.html", page).bundle("--site", "dist");
    return withoutHashes(project.read("dist/index.html"));
  }

  private String runScript(String stem) {
    String name =
        project.list("dist/assets").stream()
            .filter(file -> file.matches(stem + "-\\w+\\.js"))
            .findFirst()
            .orElseThrow();
    return NodeJs.node(project.folder(), "dist/assets/" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<head><title></head></title><!-- </head> -->^</HEAD >$",
        "<%@ page %><html><head><meta name='</head>'>^</head><header></header>$",
        "<!doctype html><title>t</title>$<style></style>^<p>",
        "<!doctype html>^<p>$",
        "<!DOCTYPE html><html lang=en>^<body>$",
        "<html><head>^<p>$",
        "^<p id=a></p>$",
        "<div th:fragment=app>^$</div>",
        "{% extends 'base' %}{% block body %}^${% endblock %}"
      })
  void linksGoToTheEndOfTheHeadOrElseBeforeTheFirstScript(String shape) {
    assertThat(built(shape.replace("^", "").replace("$", SCRIPT)))
        .isEqualTo(shape.replace("^", LINK).replace("$", BUILT_SCRIPT));
  }

  @Test
  void addressesAreReadAsABrowserReadsThem() {
    project.file("it's&.png", "other").file("public/a,b&c.png", "public");
    assertThat(
            built(
                """
                <table><tr><td><img src=" a.png?v=1&amp;w#f "></td><img src='it&#39;s&amp;.png'></table>
                <img srcset="a.png,, /a,b&amp;c.png 2x,data:x,y 3x,/../a.png" src="{{ a }}.png" src=a.png>
                <svg><image href=a.png /><use href="a.png#x"/></svg><img vite-ignore src=a.png><img src>
                <link rel="shortcut\tICON" href=a.png><link rel=preload as=image href=a.png><link rel=next href=a.png>
                """))
        .isEqualTo(
            """
            <table><tr><td><img src=" /assets/a-#.png?v=1&amp;w#f "></td><img src='/assets/it%27s_-#.png'></table>
            <img srcset="/assets/a-#.png,, /a%2Cb%26c.png 2x,data:x,y 3x,/assets/a-#.png" src="{{ a }}.png" src=a.png>
            <svg><image href=/assets/a-#.png /><use href="a.png#x"/></svg><img vite-ignore src=a.png><img src>
            <link rel="shortcut\tICON" href=/assets/a-#.png><link rel=preload as=image href=/assets/a-#.png><link rel=next href=a.png>
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, é😀",
    "UTF-16LE, true, é😀",
    "UTF-16BE, true, é",
    "windows-1252, false, é€",
    "Shift_JIS, false, 表示"
  })
  void aPageKeepsItsEncodingAndItsLineEnds(String encoding, boolean marked, String word)
      throws IOException {
    Charset charset = Charset.forName(encoding);
    String head =
        (marked ? "\uFEFF" : "")
            + "<META CHARSET="
            + encoding
            + ">\r\n<P>"
            + word
            + "\r\n<SCRIPT TYPE=MODULE";
    String page = head + ">\r\nconsole.log('" + word + "')</SCRIPT>\r<IMG SRC=a.png>";
    project.file("index.html", page.getBytes(charset)).bundle("--site", "dist");
    assertThat(
            withoutHashes(new String(Files.readAllBytes(project.path("dist/index.html")), charset)))
        .isEqualTo(head + " src=\"/assets/index-#.js\"></SCRIPT>\r<IMG SRC=/assets/a-#.png>");
    assertThat(runScript("index")).isEqualTo(word);
  }

  @Test
  void aPagesScriptIsAModuleHoweverElseItIsReached() {
    project
        .file("first.js", "import './plain.js';")
        .file("plain.js", "console.log(typeof this, typeof module);");
    built("<script type=module src=first.js></script><script type=module src=plain.js></script>");
    assertThat(runScript("first")).isEqualTo("undefined undefined");
  }

  @Test
  void anInlineScriptIsMappedAndBlamedWhereItStandsInThePage() {
    project
        .file("index.html", "<p>\n  <script type=module>console.log('mark');</script>")
        .bundle("--map", "--site", "dist");
    String script = "dist/assets/" + project.list("dist/assets").get(0);
    assertThat(Origins.of(project, script, "'mark'"))
        .singleElement()
        .asString()
        .endsWith("index.html:2:35");
    project.file(
        "index.html",
        "<p>\r\n<script type=module>\r\nimport {no} from './main.js'; no();</script>");
    assertThat(project.cjsify("--site", "dist").err()).startsWith("index.html:3:9: error:");
  }

  @Test
  void whatIsMissingOrMisplacedIsLocated() {
    project.file(
        "index.html",
        "<link rel=stylesheet href=no.css>\n<link rel=stylesheet href=main.js>\n<img src=no.png>");
    assertThat(project.cjsify("--site", "dist").err())
        .contains(
            "index.html:1:27: error: cannot find the stylesheet 'no.css'",
            "index.html:2:27: error: cannot link main.js",
            "index.html:3:10: warning: cannot find the file 'no.png'");
    project.file("index.html", "").file("src/a.js", "");
    assertThat(project.cjsify("--site", "dist", "-r", "src", "index.html").err())
        .contains("outside the root");
  }

  @Test
  void nestingHasTheUsualLimit() {
    assertThat(built("<div>".repeat(4_999) + "<img src=a.png>"))
        .endsWith("<img src=/assets/a-#.png>");
    project.file("index.html", "<div>".repeat(20_000).getBytes(UTF_8));
    assertThat(project.cjsify("--site", "dist").err())
        .startsWith("index.html:1:25001: error: nested too deeply");
  }

  @Test
  void integrityGoesWithTheBytesThatItVouchedFor() {
    project.file("public/p.css", "");
    assertThat(
            built(
                """
                <head></head><link integrity="sha384-a" rel=stylesheet href=main.css><link rel=stylesheet href=/p.css integrity=b>
                <script type=module src=main.js
                  INTEGRITY=c></script><script integrity='d'type=module>1</script>
                """))
        .isEqualTo(
            """
            <head>%s</head><link rel=stylesheet href=/assets/main-#.css><link rel=stylesheet href=/p.css integrity=b>
            %s<script type=module src="/assets/index-#.js"></script>
            """
                .formatted(LINK, BUILT_SCRIPT));
  }

  @Test
  void whatStaysThoughViteWouldRewriteItGetsAWarning() {
    String page =
        """
        <title>%VITE_TITLE% 5% %OTHER%</title>
        <script src=main.js></script>
        <svg><use href=a.png#i /></svg><object data=a.png></object>
        <link rel=icon href=./p.png><link rel=stylesheet href=p.css>
        """;
    project.file("public/p.css", "");
    project.file("public/p.png", "").file("index.html", page);
    assertThat(project.cjsify("--site", "dist").err().lines().filter(l -> l.contains("warning:")))
        .map(line -> line.replaceAll(" (stays|is not).*", ""))
        .containsExactly(
            "index.html:1:8: warning: %VITE_TITLE%",
            "index.html:2:13: warning: 'main.js'",
            "index.html:3:16: warning: 'a.png'",
            "index.html:3:45: warning: 'a.png'");
    assertThat(project.read("dist/index.html")).isEqualTo(page);
  }

  @Test
  void inThePagesOwnCssOnlyTheAddressesOfKnownFilesChange() {
    project.file("public/p.png", "");
    project.file(
        "index.html",
        """
        <style>@import "main.css" print; @import url(/theme.css); /* it's url(a.png) */
        p { content: "\\"url(a.png)"; background: URL( a.png?v ), url(/p.png), url(/server.png), url(${x}) }</style>
        <p style="background: url('/a.png'); mask: url(#m)"><p style="top: url(">
        """);
    assertThat(project.cjsify("--site", "dist", "--base", "/s/").err()).doesNotContain("warning");
    assertThat(withoutHashes(project.read("dist/index.html")))
        .isEqualTo(
            """
            <style>@import "/s/assets/main-#.css" print; @import url(/theme.css); /* it's url(a.png) */
            p { content: "\\"url(a.png)"; background: URL( /s/assets/a-#.png?v ), url(/s/p.png), url(/server.png), url(${x}) }</style>
            <p style="background: url('/s/assets/a-#.png'); mask: url(#m)"><p style="top: url(">
            """);
  }

  @Test
  void variablesAreFilledInTextAddressesAndScripts() {
    project.file("public/p.png", "").file("public/old.js", "");
    project.file(
        "index.html",
        """
        <title>%VITE_TITLE%%MODE% 5% <%MODE%> {%DEV%}</title><link rel=icon href=%BASE_URL%p.png><img src=%VITE_IMAGE%.png>
        <img src=%VITE_CDN%/a.png><script src=%BASE_URL%old.js></script><script type=module>console.log('%VITE_TITLE%')</script>
        """);
    for (String title : new String[] {"Café", "Edited"}) {
      project.file(".env", "VITE_TITLE=" + title + "\nVITE_IMAGE=a\nVITE_CDN=https://cdn.example");
      assertThat(project.cjsify("--site", "dist", "--base", "/s/").err()).doesNotContain("warning");
      assertThat(withoutHashes(project.read("dist/index.html")))
          .isEqualTo(
              """
              <title>$development 5% <%MODE%> {%DEV%}</title><link rel=icon href=/s/p.png><img src=/s/assets/a-#.png>
              <img src=https://cdn.example/a.png><script src=/s/old.js></script><script type=module src="/s/assets/index-#.js"></script>
              """
                  .replace("$", title));
      assertThat(runScript("index")).isEqualTo(title);
    }
  }

  @Test
  void textThatLooksLikeTheDraftOfANameStays() {
    String code = "console.log('%s'); import('./lazy.js');";
    project.file("lazy.js", "console.log('lazy');").file("index.html", SCRIPT);
    // The second build could reuse the first one's link.
    for (String text : new String[] {"plain", "a-~@!~0000.js b-~@!~0001.js"}) {
      project.file("main.js", code.formatted(text)).bundle("--map", "--site", "dist");
      assertThat(runScript("main")).isEqualTo(text + "\nlazy");
      assertThat(project.read("dist/assets/" + project.list("dist/assets").get(3))).contains(text);
    }
    project.file("main.js", "import './main.css';");
    project.file("main.css", "p { content: '-~@!~0001.css -~@!~0002.css' }");
    assertThat(built(SCRIPT + "-~@!~0000.js")).endsWith(">-~@!~0000.js");
    assertThat(
            project.read(
                "dist/assets/"
                    + project.list("dist/assets").stream()
                        .filter(name -> name.endsWith(".css"))
                        .findFirst()
                        .orElseThrow()))
        .contains("-~@!~0001.css -~@!~0002.css");
  }

  @Test
  void aScriptsUrlOfAPublicFileFollowsTheBaseAndItsTextStays() {
    project
        .file("public/p q.png", "")
        .file("mark.css", "p { content: '~@!~url~'; background: url(/p%20q.png) }")
        .file(
            "main.js",
            """
            import css from './mark.css?inline';
            const show = (url) => url.pathname + url.search + url.hash;
            console.log(show(new URL('/p%20q.png?v#f', import.meta.url)), show(new URL('/api/a%20b?c', import.meta.url)));
            console.log('~@!~0000', css.trim());
            """)
        .file("index.html", SCRIPT)
        .bundle("--site", "dist", "--base", "/shop/");
    assertThat(runScript("main"))
        .isEqualTo(
            """
            /shop/p%20q.png?v#f /api/a%20b?c
            ~@!~0000 p { content: '~@!~url~'; background: url("/shop/p%20q.png") }""");
  }

  @Test
  void aScriptsUrlMayNameAFileInAPackageOrThroughAnAlias() {
    project
        .file("node_modules/kit/build/data.mjs", "data")
        .file("node_modules/kit/work.js", "")
        .file("src/jobs/own.ts", "")
        .file("src/b.png", "")
        .file(
            "src/main.js",
            """
            const show = (url) => console.log(String(url).replace(/.*assets.|-\\w{8}/g, ''));
            globalThis.Worker = function (url) { show(url); };
            show(new URL('kit/build/data.mjs', import.meta.url));
            show(new URL('@/b.png#f', import.meta.url));
            show(new URL('api/list.json?page=2', import.meta.url));
            new Worker(new URL('kit/work.js', import.meta.url), { type: 'module' });
            new Worker(new URL('jobs/own', import.meta.url));
            new globalThis.Worker(new URL('./jobs/own.ts', import.meta.url).toString());
            """)
        .file("index.html", "<script type=module src=src/main.js></script>")
        .bundle("--site", "dist", "-a", "@:./src");
    assertThat(runScript("main").lines())
        .containsExactly(
            "data.mjs", "b.png#f", "api/list.json?page=2", "work.js", "own.js", "own.js");
    project.file("src/main.js", "const url = new URL('./jobs/own.ts', import.meta.url);");
    assertThat(project.cjsify("--site", "dist").err())
        .startsWith("src/main.js:1:21: warning: this file is copied, not compiled");
  }
}
