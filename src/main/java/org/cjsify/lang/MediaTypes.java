package org.cjsify.lang;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The media type that a file's extension stands for, in any letter case. */
public final class MediaTypes {
  private MediaTypes() {}

  /** Whether an import of this file gives its URL: an image, font, sound, video, wasm or PDF. */
  public static boolean isAsset(String name) {
    return ofAsset(extension(name)) != null;
  }

  public static String of(String name) {
    String extension = extension(name);
    String asset = ofAsset(extension);
    String type = asset != null ? asset : ofOther(extension);
    return type.startsWith("text/") ? type + ";charset=utf-8" : type;
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  private static @Nullable String ofAsset(String extension) {
    return switch (extension) {
      case "apng" -> "image/apng";
      case "avif" -> "image/avif";
      case "bmp" -> "image/bmp";
      case "cur", "ico" -> "image/x-icon";
      case "gif" -> "image/gif";
      case "jfif", "jpeg", "jpg", "pjp", "pjpeg" -> "image/jpeg";
      case "jxl" -> "image/jxl";
      case "png" -> "image/png";
      case "svg" -> "image/svg+xml";
      case "tif", "tiff" -> "image/tiff";
      case "webp" -> "image/webp";
      case "eot" -> "application/vnd.ms-fontobject";
      case "otf" -> "font/otf";
      case "ttc" -> "font/collection";
      case "ttf" -> "font/ttf";
      case "woff" -> "font/woff";
      case "woff2" -> "font/woff2";
      case "aac" -> "audio/aac";
      case "flac" -> "audio/flac";
      case "m4a" -> "audio/mp4";
      case "mp3" -> "audio/mpeg";
      case "oga", "ogg", "opus" -> "audio/ogg";
      case "wav" -> "audio/wav";
      case "m4v", "mp4" -> "video/mp4";
      case "mov" -> "video/quicktime";
      case "ogv" -> "video/ogg";
      case "webm" -> "video/webm";
      case "vtt" -> "text/vtt";
      case "wasm" -> "application/wasm";
      case "pdf" -> "application/pdf";
      default -> null;
    };
  }

  private static String ofOther(String extension) {
    return switch (extension) {
      case "css" -> "text/css";
      case "csv" -> "text/csv";
      case "htm", "html" -> "text/html";
      case "cjs", "js", "mjs" -> "text/javascript";
      case "md" -> "text/markdown";
      case "txt" -> "text/plain";
      case "json", "map" -> "application/json";
      case "webmanifest" -> "application/manifest+json";
      case "xml" -> "application/xml";
      case "zip" -> "application/zip";
      default -> "application/octet-stream";
    };
  }
}
