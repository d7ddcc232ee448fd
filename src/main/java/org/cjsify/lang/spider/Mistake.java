package org.cjsify.lang.spider;

/**
 * A compile error at a range of bytes. It is cheap to make, having no trace, line or excerpt,
 * because the parser drops some: it may try a reading that fails.
 */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int start;
  final int end;
  final String problem;

  Mistake(int start, int end, String problem) {
    super(problem, null, false, false);
    this.start = start;
    this.end = end;
    this.problem = problem;
  }
}
