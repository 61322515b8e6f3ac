package org.radioshed.internal.input;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What a run has to tell its user beside the result, each thing once. */
public final class Notices {
  private final Set<String> lines = new LinkedHashSet<>();
  private final Consumer<String> listener;

  public Notices(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Something that may make the result differ from what the user meant. */
  public void warn(String message) {
    add("warning: " + message);
  }

  /** How an input was understood. */
  public void note(String message) {
    add("note: " + message);
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** The first few of some names, for a message. */
  public static String some(Collection<?> names) {
    int most = 12;
    String first =
        names.stream().limit(most).map(BadInputException::shown).collect(Collectors.joining(", "));
    return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
  }

  private void add(String line) {
    if (lines.add(line)) {
      listener.accept(line);
    }
  }
}
