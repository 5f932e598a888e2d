package org.trophic.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
  private static final int COUNT = 50_001;

  @TempDir Path folder;

  @Test
  void recordsThatDoNotFitInMemoryComeBackAsTheyWereLeft() {
    var records = new Records(COUNT, 12, folder, 100_000);
    var numbers = new double[COUNT];
    var integers = new int[COUNT];
    var random = new Random(1);
    for (int turn = 0; turn < 3000; turn++) {
      int record = random.nextInt(COUNT);
      numbers[record] = random.nextDouble();
      records.putDouble(record, 0, numbers[record]);
      record = COUNT - 1 - turn * 7;
      integers[record] = random.nextInt();
      records.putInt(record, 8, integers[record]);
    }

    assertThat(IntStream.range(0, COUNT).mapToDouble(k -> records.getDouble(k, 0)).toArray())
        .isEqualTo(numbers);
    assertThat(IntStream.range(0, COUNT).map(k -> records.getInt(k, 8)).toArray())
        .isEqualTo(integers);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void recordsThatFitNeverTouchTheDisk() {
    new Records(COUNT, 12, folder.resolve("unused"), 1_000_000).putInt(COUNT - 1, 8, 1);

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDiskThatIsTooSmallIsReportedBeforeAnyWork() {
    assertThatThrownBy(() -> new Records(Integer.MAX_VALUE, 500_000, folder, 1))
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .hasMessageContainingAll(folder.toString(), "MB free", "TROPHIC_HOME");
  }
}
