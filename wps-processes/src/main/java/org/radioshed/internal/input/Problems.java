package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.List;

/** Gathers the faults of one input, so that the user can mend them all at once. */
final class Problems {
  private static final int MOST_LISTED = 50;

  private final String subject;
  private final List<String> listed = new ArrayList<>();
  private int count;

  Problems(String subject) {
    this.subject = subject;
  }

  void add(String problem) {
    if (count++ < MOST_LISTED) {
      listed.add(problem);
    }
  }

  int count() {
    return count;
  }

  void throwIfAny() {
    if (count == 1) {
      throw new BadInputException(subject + ": " + listed.get(0));
    } else if (count > 1) {
      String rest = count > MOST_LISTED ? "\n  and " + (count - MOST_LISTED) + " more" : "";
      throw new BadInputException(
          subject + " has " + count + " problems:\n  " + String.join("\n  ", listed) + rest);
    }
  }
}
