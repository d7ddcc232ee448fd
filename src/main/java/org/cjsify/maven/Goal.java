package org.cjsify.maven;

import java.util.List;
import java.util.Locale;

/** The plugin's goals. Its descriptor and its help are both made from this. */
enum Goal {
  BUNDLE(BundleMojo.class, "Builds the front end. With no output named, it is a site in static/."),
  WATCH(WatchMojo.class, "Does as bundle, and again whenever an input changes."),
  SERVE(ServeMojo.class, "Serves the site from memory, and reloads its pages after each change."),
  HELP(HelpMojo.class, "Describes the goals, and with -Ddetail every option.");

  final Class<?> mojo;
  final String description;

  Goal(Class<?> mojo, String description) {
    this.mojo = mojo;
    this.description = description;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Parameter> parameters() {
    return this == HELP ? Parameter.OF_HELP : Parameter.OF_BUILDS;
  }
}
