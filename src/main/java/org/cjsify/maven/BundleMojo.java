package org.cjsify.maven;

import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.cjsify.Bundler;
import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;

/** The {@code bundle} goal. */
public final class BundleMojo extends BuildingMojo {
  /** For Maven. */
  public BundleMojo() {}

  @Override
  void run(List<ProjectOptions> builds, Jobs jobs) throws MojoFailureException {
    for (ProjectOptions build : builds) {
      Bundler bundler = jobs.newBundler(build.toWrite(defaultSite()));
      String error = log().report(jobs.build(bundler, build));
      if (error != null) {
        throw new MojoFailureException("Bundling failed: " + error);
      }
    }
  }
}
