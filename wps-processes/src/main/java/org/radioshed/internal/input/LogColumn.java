package org.radioshed.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.input.value.Numerals;
import org.radioshed.internal.run.Messages;

/** A column that some logger writes, found by its name alone. */
record LogColumn(int index, String header, Numerals numerals) {
  private static final int SAMPLED_ROWS = 1000;

  /** Its own numbers and the coordinates show whether 1,500 has a decimal comma. */
  static LogColumn of(Table table, int index) {
    List<Integer> numeric =
        IntStream.range(0, table.columns().size())
            .filter(i -> i == index || Field.LAT.match(table.columns().get(i)) != null)
            .boxed()
            .toList();
    List<Table.Row> first = table.rows().subList(0, Math.min(table.rows().size(), SAMPLED_ROWS));
    return new LogColumn(
        index,
        table.columns().get(index),
        new Table(table.subject(), table.columns(), first, null).numerals(numeric));
  }

  /** The first column that has one of some names, which are tried in turn as {@link Field#key}s. */
  static Optional<LogColumn> find(Table table, String... keys) {
    List<String> own = table.columns().stream().map(Field::key).toList();
    return Arrays.stream(keys)
        .map(own::indexOf)
        .filter(i -> i >= 0)
        .findFirst()
        .map(i -> of(table, i));
  }

  /** The first column whose {@link Field#key} matches a regular expression. */
  static Optional<LogColumn> matching(Table table, String keys) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> Field.key(table.columns().get(i)).matches(keys))
        .mapToObj(i -> of(table, i))
        .findFirst();
  }

  String text(Table.Row row) {
    return row.get(index) instanceof Double number
        ? Messages.shown(number)
        : Numerals.trim(Objects.toString(row.get(index), ""));
  }

  /** NaN if the cell holds none. */
  double number(Table.Row row) {
    return number(row, Measure.NUMBER);
  }

  /** Also of a cell such as 12 m. */
  double metres(Table.Row row) {
    return number(row, Measure.LENGTH);
  }

  /** A spreadsheet's error, such as #DIV/0!, counts as a word. */
  static boolean isWordOrBlank(@Nullable String text) {
    return text == null || text.startsWith("#") || text.chars().noneMatch(Character::isDigit);
  }

  private double number(Table.Row row, Measure measure) {
    if (row.get(index) instanceof Number number) {
      return number.doubleValue();
    }
    // With nothing to go by, a comma is decimal, since loggers do not group thousands.
    return numerals == Numerals.UNDECIDED
        ? Numerals.POINT_ONLY.parse(text(row).replace(',', '.'), measure, value -> value)
        : numerals.parse(text(row), measure, value -> value);
  }
}
