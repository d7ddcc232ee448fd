package org.cjsify.html;

/**
 * A place where a page names a file of its own site, or holds a module.
 *
 * @param kind what the page does with it
 * @param tag the offset in the text of its element, which the mentions of one element share
 * @param start the offset of the address, or of the inline script's text
 * @param end where that ends; an address ends before its query or fragment
 * @param text the address without character references, or the script
 */
public record Mention(Kind kind, int tag, int start, int end, String text) {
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
    PUBLIC,
    /** An address that stays as it is, such as a classic script's or one in the page's own CSS. */
    UNBUNDLED,
    /** Vite's {@code %VITE_NAME%}, which stays too. */
    VARIABLE,
    /** A whole {@code integrity} attribute, with the white space before it. */
    INTEGRITY;

    /** Whether the site has such a file only if it is a public one. */
    public boolean needsPublicFile() {
      return this == PUBLIC || this == UNBUNDLED;
    }
  }
}
