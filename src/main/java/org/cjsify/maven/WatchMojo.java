package org.cjsify.maven;

import java.util.List;
import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;

/** The {@code watch} goal. */
public final class WatchMojo extends BuildingMojo {
  /** For Maven. */
  public WatchMojo() {}

  @Override
  void run(List<ProjectOptions> builds, Jobs jobs) {
    for (ProjectOptions build : builds) {
      jobs.watch(build.toWrite(defaultSite()));
    }
    jobs.awaitEnd();
  }
}
