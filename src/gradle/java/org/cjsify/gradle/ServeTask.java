package org.cjsify.gradle;

import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;
import org.gradle.api.tasks.UntrackedTask;

/** Runs the development server until the build is cancelled. */
@UntrackedTask(because = "a server is never up to date")
public abstract class ServeTask extends CjsifyTask {
  /** For Gradle. */
  public ServeTask() {}

  @Override
  void run(ProjectOptions options, Jobs jobs) {
    jobs.serve(options.toServe());
    jobs.awaitEnd();
  }
}
