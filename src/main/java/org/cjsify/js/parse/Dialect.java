package org.cjsify.js.parse;

/**
 * The syntax that a file may use beyond what browsers run. All have decorators and {@code using}.
 */
public enum Dialect {
  JAVASCRIPT(false, false),
  JSX(false, true),
  TYPESCRIPT(true, false),
  TSX(true, true);

  public final boolean hasTypes;
  public final boolean hasJsx;

  Dialect(boolean hasTypes, boolean hasJsx) {
    this.hasTypes = hasTypes;
    this.hasJsx = hasJsx;
  }
}
