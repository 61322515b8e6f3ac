package org.radioshed.internal.output;

/** A result in text. */
public record Document(Format format, String text) implements Result {}
