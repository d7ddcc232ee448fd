package org.cjsify.html;

/**
 * A place where a page names a file of its own site, or holds a module.
 *
 * @param kind what the page does with it
 * @param start the offset of the address, or of the inline script's text
 * @param end where that ends; an address ends before its query or fragment
 * @param text the address without character references, or the script
 */
public record Mention(Kind kind, int start, int end, String text) {
  /** What a page does with a file. */
  public enum Kind {
    SCRIPT,
    INLINE_SCRIPT,
    STYLESHEET,
    /** An image, an icon, a sound or a video. */
    MEDIA,
    /** An image or a font that is fetched early, for something else to use. */
    PRELOAD,
    /** A file that means something only in its own place, and so is never bundled. */
    PUBLIC
  }
}
