package org.lobsterpot.internal.model;

import java.util.Objects;

/** Which Lobsterpot this is. */
public final class Release {
  private Release() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
