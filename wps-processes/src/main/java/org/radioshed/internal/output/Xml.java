package org.radioshed.internal.output;

/** Keeps users' text as text in XML and SVG. */
public final class Xml {
  private Xml() {}

  /** The text for an element or an attribute. Characters that XML forbids become spaces. */
  public static String escape(String text) {
    return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;");
  }
}
