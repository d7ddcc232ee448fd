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
    /** A stylesheet that the page's own CSS imports, which the server may have instead. */
    IMPORTED_STYLESHEET,
    /** An image, an icon, a sound or a video. */
    MEDIA,
    /** An asset that is preloaded, or in the page's own CSS, which the server may have instead. */
    OPTIONAL_ASSET,
    /** A file that means something only in its own place, and so is never bundled. */
    PUBLIC,
    /** An address that stays as it is, such as a classic script's. */
    UNBUNDLED,
    /** Vite's {@code %VITE_NAME%}. Its text is the name, and it stays unless that has a value. */
    VARIABLE,
    /** One that has, which is its text. */
    VALUE,
    /** A whole {@code integrity} attribute, with the white space before it. */
    INTEGRITY;

    public boolean isStylesheet() {
      return this == STYLESHEET || this == IMPORTED_STYLESHEET;
    }

    /** Whether its text is a path. */
    public boolean isAddress() {
      return this != INLINE_SCRIPT && this != VARIABLE && this != VALUE && this != INTEGRITY;
    }

    /** Whether the site has such a file only if it is a public one. */
    public boolean needsPublicFile() {
      return this == PUBLIC || this == UNBUNDLED;
    }
  }
}
