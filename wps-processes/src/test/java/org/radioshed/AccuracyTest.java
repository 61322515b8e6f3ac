package org.radioshed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spread of the error on real surveys, once each transmitter's mean error is removed. */
class AccuracyTest {
  @ParameterizedTest
  @CsvSource({"istanbul, 7.0", "duke, 7.0", "lebanon, 8.5"})
  void theDefaultModelBeatsTheStandardOnes(String survey, double mostDb) {
    Path folder = Data.real(survey);
    List<Row> rows =
        new Request("Predict")
            .with(Data.scene(folder))
            .with("receivers", folder.resolve("measurements.csv"))
            .rows();
    ToDoubleFunction<Row> errorDb =
        row ->
            row.text("measured_dbm") != null
                ? row.get("measured_dbm") - row.get("signal_dbm")
                : row.get("path_loss_db") - row.get("measured_loss_db");
    Map<String, Double> meansDb =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text("transmitter"), Collectors.averagingDouble(errorDb)));
    double variance =
        rows.stream()
            .mapToDouble(
                row ->
                    Math.pow(errorDb.applyAsDouble(row) - meansDb.get(row.text("transmitter")), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(variance)).isLessThanOrEqualTo(mostDb);
  }
}
