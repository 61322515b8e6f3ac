package org.radioshed.internal.testdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfficeTest {
  @Test
  void committedFilesAreWhatTheGeneratorMakes(@TempDir Path folder) throws Exception {
    Office.main(new String[] {folder.toString()});
    for (String name : List.of("walls.geojson", "transmitters.csv")) {
      assertThat(Path.of("office", name)).hasSameTextualContentAs(folder.resolve(name));
    }
  }
}
