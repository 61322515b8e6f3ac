package org.radioshed.internal.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The user's own mapping of columns, such as {@code height_ft=HGT, eirp_w=Power}. The left side is
 * any name that a field is known by, with its unit; an empty right side ignores the field.
 */
public final class ColumnChoices {
  /** The column that the user chose, and its unit if stated. */
  record Choice(String column, String unit) {}

  private final Map<String, String> columnByName = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  public ColumnChoices(String text) {
    for (String pair : text.split("[,;]", -1)) {
      if (pair.isBlank()) {
        continue;
      }
      String[] sides = pair.split("=", 2);
      if (sides.length < 2
          || Arrays.stream(Field.values()).allMatch(field -> field.match(sides[0]) == null)) {
        throw new BadInputException(
            "fieldMap has "
                + BadInputException.shown(pair.strip())
                + ", but pairs of our name and yours are expected, such as height_m=HGT,power_w=Output. Our names are "
                + Arrays.stream(Field.values()).map(Field::column).collect(Collectors.joining(", "))
                + ".");
      }
      columnByName.put(sides[0].strip(), sides[1].strip());
    }
  }

  /** Whether a header is chosen here or known by itself. */
  boolean knows(String header) {
    return isChosen(header)
        || Arrays.stream(Field.values()).anyMatch(field -> field.match(header) != null);
  }

  boolean isChosen(String header) {
    return !header.isEmpty() && columnByName.values().stream().anyMatch(header::equalsIgnoreCase);
  }

  /** The choice for a field that this table can meet; its column is empty to ignore the field. */
  Optional<Choice> choice(Field field, List<String> headers) {
    for (Map.Entry<String, String> pair : columnByName.entrySet()) {
      Field.Match match = field.match(pair.getKey());
      Optional<String> header =
          pair.getValue().isEmpty()
              ? Optional.of("")
              : headers.stream().filter(pair.getValue()::equalsIgnoreCase).findFirst();
      if (match != null && header.isPresent()) {
        used.add(pair.getKey());
        return Optional.of(new Choice(header.get(), match.unit()));
      }
    }
    return Optional.empty();
  }

  /** To be called once all tables are read, so that a misspelt column is not passed over. */
  public void checkAllUsed() {
    columnByName.forEach(
        (name, column) -> {
          if (!used.contains(name)) {
            throw new BadInputException(
                "fieldMap maps "
                    + BadInputException.shown(name)
                    + " to "
                    + BadInputException.shown(column)
                    + ", but no table that takes it has such a column.");
          }
        });
  }
}
