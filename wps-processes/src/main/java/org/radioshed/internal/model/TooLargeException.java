package org.radioshed.internal.model;

/**
 * A model's work has outgrown its share of the memory. The message tells the user what to change.
 */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooLargeException(String message) {
    super(message);
  }
}
