package org.cjsify.serve;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cjsify.source.Diagnostic;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;
import org.jspecify.annotations.Nullable;

/** Decides who answers a request: a file of the site, a back end, the top page, or no one. */
final class Router extends Handler.Abstract {
  private static final String INDEX = "index.html";

  private final String ownName;
  private final Supplier<Site> upToDate;
  private final ReloadChannel channel;
  private final List<BackEnd> backEnds;
  private final byte[] client = ClientScript.code();

  /**
   * A router that starts and stops its back ends' clients.
   *
   * @param upToDate gives the site once every change so far has been built
   * @param backEnds those with longer prefixes first
   */
  Router(String ownName, Supplier<Site> upToDate, ReloadChannel channel, List<BackEnd> backEnds) {
    this.ownName = ownName;
    this.upToDate = upToDate;
    this.channel = channel;
    this.backEnds = backEnds;
    backEnds.forEach(this::addBean);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Answer answer = new Answer(request, response, callback);
    String path = RequestPath.decode(request.getHttpURI().getPath());
    if (!Hosts.isForUs(request, ownName)) {
      answer.text(
          HttpStatus.FORBIDDEN_403,
          "This server answers only to localhost, an address, or the name given with --host.");
    } else if (path == null || request.getMethod().equals("CONNECT")) {
      answer.text(HttpStatus.BAD_REQUEST_400, "The path is malformed.");
    } else if (path.equals(ClientScript.PATH)) {
      answer.file(path, client, Version.NONE);
    } else if (path.equals(ReloadChannel.PATH)) {
      channel.open(answer);
    } else {
      route(answer, path, upToDate.get());
    }
    return true;
  }

  private void route(Answer answer, String path, Site site) {
    Request request = answer.request();
    BackEnd backEnd = backEnds.stream().filter(one -> one.takes(path)).findFirst().orElse(null);
    boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    String name = RequestPath.fileName(path, site.layout().path());
    if (backEnd != null && WebSockets.isUpgrade(request)) {
      backEnd.openSocket(answer);
    } else if (reads && name != null && sendFile(answer, path, name, site)) {
      return;
    } else if (backEnd != null) {
      backEnd.forward(answer, site.version());
    } else if (reads) {
      sendFallback(answer, path, name, site);
    } else if (name != null && site.read(name) != null) {
      answer.response().getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
      answer.text(HttpStatus.METHOD_NOT_ALLOWED_405, "A file can only be read.");
    } else {
      answer.text(HttpStatus.NOT_FOUND_404, "Nothing takes this request; see --proxy.");
    }
  }

  /** Answers if the site has such a file or folder, and tells whether it has. */
  private static boolean sendFile(Answer answer, String path, String name, Site site) {
    String index = name.isEmpty() || name.endsWith("/") ? name + INDEX : name + "/" + INDEX;
    for (String candidate : path.endsWith("/") ? List.of(index) : List.of(name, index)) {
      byte[] content = site.read(candidate);
      if (content == null && !site.files().has(candidate)) {
        continue;
      }
      boolean lacksSlash = candidate.equals(index) && !path.endsWith("/");
      if (content == null) {
        sendFailure(answer, site);
      } else if (lacksSlash && (site.layout().isRelative() || !site.files().has(index))) {
        // The page's relative addresses would start one folder too high.
        answer.redirect(URIUtil.encodePath(path + "/"));
      } else {
        answer.file(candidate, content, site.version());
      }
      return true;
    }
    return false;
  }

  private static void sendFallback(Answer answer, String path, @Nullable String name, Site site) {
    boolean wantsPage = name != null && ClientScript.acceptsHtml(answer.request());
    byte[] top = wantsPage ? site.read(INDEX) : null;
    if (name == null && path.equals("/")) {
      answer.redirect(URIUtil.encodePath(site.layout().path()));
    } else if (top != null) {
      answer.file(INDEX, top, site.version());
    } else if (site.isFailing() && (wantsPage || site.files() == SiteFiles.NONE)) {
      sendFailure(answer, site);
    } else {
      answer.problem(HttpStatus.NOT_FOUND_404, "The site has no such file.", site.version());
    }
  }

  private static void sendFailure(Answer answer, Site site) {
    // On a page, the overlay shows the messages.
    String messages =
        ClientScript.isNavigation(answer.request())
            ? ""
            : site.failure().stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
    answer.problem(
        HttpStatus.INTERNAL_SERVER_ERROR_500, "The build failed.\n" + messages, site.version());
  }
}
