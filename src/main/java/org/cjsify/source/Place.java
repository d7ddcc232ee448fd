package org.cjsify.source;

/** A stretch of text: its line and column from 0, and its length, in UTF-16 units. */
public record Place(int line, int column, int length) {}
