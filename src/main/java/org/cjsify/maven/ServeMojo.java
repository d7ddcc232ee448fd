package org.cjsify.maven;

import java.util.List;
import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;

/** The {@code serve} goal. */
public final class ServeMojo extends BuildingMojo {
  /** For Maven. */
  public ServeMojo() {}

  @Override
  void run(List<ProjectOptions> builds, Jobs jobs) {
    quietenJetty();
    // With no site at all, the server is asked anyway, and says what stands in its way.
    boolean anySite = !builds.stream().allMatch(ProjectOptions::hasNoSite);
    for (ProjectOptions build : builds) {
      if (anySite && build.hasNoSite()) {
        jobs.watch(build.toWrite(defaultSite()));
      } else {
        jobs.serve(build.toServe());
      }
    }
    jobs.awaitEnd();
  }

  /** Maven 3 and 4 read a logger's level from these when it is made. The user's own value wins. */
  private static void quietenJetty() {
    for (String prefix : List.of("org.slf4j.simpleLogger.log.", "maven.logger.log.")) {
      System.getProperties().putIfAbsent(prefix + "org.eclipse.jetty", "warn");
    }
  }
}
