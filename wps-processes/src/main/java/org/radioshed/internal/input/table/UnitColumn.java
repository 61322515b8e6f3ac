package org.radioshed.internal.input.table;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.input.value.Numerals;

/** A column that gives another's unit row by row, such as height_unit or a lone Units. */
public record UnitColumn(int index, String header, Measure measure) {
  /** The last is what a shapefile leaves of height_unit. */
  private static final Pattern NAME =
      Pattern.compile("(.*?)(?:units?|uom|unitofmeasure(?:ment)?|(?<=^height)uni)");

  /**
   * The one for a column of some measure. One with a vaguer name counts only if it holds nothing
   * but units of that measure, since Units may be a number of dwellings and Antenna Unit a model.
   */
  public static Optional<UnitColumn> find(Table table, int valueColumn, Measure measure) {
    String owner = Field.key(table.columns().get(valueColumn));
    UnitColumn lone = null;
    for (int i = 0; i < table.columns().size(); i++) {
      Matcher name = NAME.matcher(Field.key(table.columns().get(i)));
      if (i == valueColumn || !name.matches()) {
        continue;
      }
      UnitColumn column = new UnitColumn(i, table.columns().get(i), measure);
      if (name.group(1).length() > 1 && owner.endsWith(name.group(1))) {
        return Optional.of(column);
      } else if (owner.contains(name.group(1))
          && table.rows().stream()
              .allMatch(row -> column.text(row).isEmpty() || column.conversion(row) != null)) {
        lone = column;
      }
    }
    return Optional.ofNullable(lone);
  }

  /** Empty if the row states none. */
  public String text(Table.Row row) {
    return Numerals.trim(Objects.toString(row.get(index), ""));
  }

  /** From the row's unit to ours; null if it states none, or one that is not of the measure. */
  public @Nullable DoubleUnaryOperator conversion(Table.Row row) {
    return text(row).isEmpty() ? null : measure.from(text(row));
  }
}
