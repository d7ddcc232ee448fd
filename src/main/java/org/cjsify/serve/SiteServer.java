package org.cjsify.serve;

import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cjsify.build.BuildOptions;
import org.cjsify.build.BuildResult;
import org.cjsify.build.BuildRun;
import org.cjsify.build.Engine;
import org.cjsify.build.EngineWatch;
import org.cjsify.build.ServedWatch;
import org.cjsify.build.SiteLayout;
import org.cjsify.build.WrongOptions;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.URIUtil;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** Joins a watch to Jetty. */
public final class SiteServer implements ServedWatch {
  private final BuildOptions options;
  private final Engine engine;
  private final EngineWatch watch;
  private final Server jetty = new Server(threads());
  private final ServerConnector connector;
  private final ReloadChannel channel;
  private final String host;
  private final int port;
  private volatile Site site;

  public SiteServer(
      BuildOptions given, @Nullable Consumer<String> progress, EngineWatch.Listener listener) {
    options = given.copy();
    if (options.targets().stream().noneMatch(target -> target.settings.isOn(Option.SERVE))) {
      options.settings.set(Option.SERVE, true);
    }
    BuildOptions target = servedTarget(options);
    site = new Site(SiteFiles.NONE, List.of(), SiteLayout.of(target));
    engine = new Engine(options);
    engine.progress = progress;
    watch = new EngineWatch(engine, BuildRun.Mode.WATCH, new Publisher(listener));

    Settings settings = target.settings;
    WebSockets sockets = new WebSockets();
    channel = new ReloadChannel(sockets);
    host = Objects.requireNonNull(settings.text(Option.HOST));
    jetty.addBean(sockets.components);
    jetty.setHandler(new Router(host, this::upToDate, channel, backEnds(settings, sockets)));
    connector = Connectors.open(jetty, host, settings.text(Option.PORT));
    port = connector.getLocalPort();
    jetty.addConnector(connector);
  }

  private static QueuedThreadPool threads() {
    QueuedThreadPool threads = new QueuedThreadPool();
    threads.setName("cjsify-serve");
    return threads;
  }

  private static BuildOptions servedTarget(BuildOptions options) {
    List<BuildOptions> sites =
        options.targets().stream()
            .filter(target -> target.settings.isSite() && target.settings.isOn(Option.SERVE))
            .toList();
    if (sites.isEmpty()) {
      throw new WrongOptions(
          "--serve serves a site, so it cannot be used with --output or --out-dir");
    }
    if (sites.size() > 1) {
      throw new WrongOptions("--serve serves one site: pick its target with --only");
    }
    return sites.get(0);
  }

  private static List<BackEnd> backEnds(Settings settings, WebSockets sockets) {
    return settings.pairs(Option.PROXY).entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
        .map(proxy -> new BackEnd(proxy.getKey(), URI.create(proxy.getValue()), sockets))
        .toList();
  }

  @Override
  public void start() {
    watch.start();
    try {
      LifeCycle.start(jetty);
    } catch (RuntimeException | LinkageError e) {
      close();
      throw e;
    }
  }

  @Override
  public void awaitBuild() {
    watch.catchUp();
  }

  private Site upToDate() {
    awaitBuild();
    return site;
  }

  @Override
  public URI url() {
    String name = Connectors.addressOf(host).isAnyLocalAddress() ? "localhost" : host;
    String authority = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
    String path = URIUtil.encodePath(site.layout().path());
    return URI.create("http://" + authority + ":" + port + path);
  }

  @Override
  public boolean isClosed() {
    return watch.isClosed();
  }

  @Override
  public void close() {
    // The watch first, which lets go of the requests that wait for it.
    watch.close();
    LifeCycle.stop(jetty);
    connector.close();
    synchronized (engine) {
      engine.close();
    }
  }

  /** Makes each build the one that is served, before anyone else hears of it. */
  private final class Publisher implements EngineWatch.Listener {
    private final EngineWatch.Listener listener;

    Publisher(EngineWatch.Listener listener) {
      this.listener = listener;
    }

    @Override
    public void built(List<String> changed, List<BuildResult> results) {
      for (BuildResult result : results) {
        // A mistake in the configuration belongs to no target, and stops the site's too.
        if (result.options == options
            || (result.site != null && result.options.settings.isOn(Option.SERVE))) {
          site = site.after(result);
          channel.announce(site);
        }
      }
      listener.built(changed, results);
    }

    @Override
    public void notice(String text) {
      listener.notice(text);
    }
  }
}
