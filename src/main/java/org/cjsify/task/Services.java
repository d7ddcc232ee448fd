package org.cjsify.task;

import java.util.HashMap;
import java.util.Map;

/** The programs that serve all targets of one build or one watch, and end with it. */
public final class Services {
  /** A program that starts on first use. */
  public interface Service {
    void stop();
  }

  private final Map<String, Service> running = new HashMap<>();

  /** The service that has this name already, or else {@code unused}, which gets it. */
  public synchronized Service share(String name, Service unused) {
    Service known = running.putIfAbsent(name, unused);
    return known != null ? known : unused;
  }

  public synchronized void stopAll() {
    for (Service service : running.values()) {
      service.stop();
    }
    running.clear();
  }
}
