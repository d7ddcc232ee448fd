package org.cjsify.css;

import org.cjsify.source.SourceException;

/** Takes the mistakes in a stylesheet. Offsets count its bytes, and may lie past its end. */
public interface Problems {
  /** Notes a mistake that a browser recovers from. */
  void warn(int start, int end, String message);

  /** Makes the error to throw for one that ends the work on the file. */
  SourceException error(int start, int end, String message);
}
