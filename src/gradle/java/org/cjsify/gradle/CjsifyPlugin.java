package org.cjsify.gradle;

import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.Copy;
import org.gradle.api.tasks.TaskProvider;

/** Adds the {@code cjsify} block, the {@code cjsify} dependencies and the tasks. */
public final class CjsifyPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    CjsifyExtension extension = project.getExtensions().create("cjsify", CjsifyExtension.class);
    Configuration packages = addConfiguration(project);
    project
        .getTasks()
        .withType(CjsifyTask.class)
        .configureEach(task -> setDefaults(task, project, extension, packages));
    project
        .getTasks()
        .withType(BundleTask.class)
        .configureEach(
            task ->
                task.getResourcesFolder()
                    .convention(
                        project
                            .getLayout()
                            .getBuildDirectory()
                            .dir("generated/" + task.getName())));

    TaskProvider<BundleTask> bundle = project.getTasks().register("cjsifyBundle", BundleTask.class);
    bundle.configure(task -> task.setDescription("Builds the front end."));
    project
        .getTasks()
        .register("cjsifyServe", ServeTask.class)
        .configure(task -> task.setDescription("Serves the front end, and reloads it on changes."));
    project
        .getPluginManager()
        .withPlugin(
            "java",
            java ->
                project
                    .getTasks()
                    .named("processResources", Copy.class)
                    .configure(copy -> copy.from(bundle.flatMap(BundleTask::getResourcesFolder))));
  }

  private static Configuration addConfiguration(Project project) {
    Configuration packages = project.getConfigurations().create("cjsify");
    packages.setDescription("The WebJars and mvnpm jars that the front end imports from.");
    packages.setCanBeConsumed(false);
    packages
        .getAttributes()
        .attribute(
            Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME));
    return packages;
  }

  private static void setDefaults(
      CjsifyTask task, Project project, CjsifyExtension extension, Configuration packages) {
    DirectoryProperty build = project.getLayout().getBuildDirectory();
    task.setGroup("build");
    task.getOptions().convention(extension.getOptions());
    task.getPackages().from(packages);
    task.getProjectFolder().convention(project.getLayout().getProjectDirectory());
    task.getStateFolder().convention(build.dir("cjsify/" + task.getName()));
    ProviderFactory providers = project.getProviders();
    task.getEnvironment().putAll(providers.environmentVariablesPrefixedBy("VITE_"));
    for (String name : new String[] {"NODE_ENV", "NODE_PATH"}) {
      task.getEnvironment().put(name, providers.environmentVariable(name).orElse(""));
    }
  }
}
