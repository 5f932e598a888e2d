package org.trophic.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.jobs.Scripted.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkStoreTest {
  private static final double[] WHOLE = IntStream.range(0, 10).mapToDouble(Math::sqrt).toArray();

  @TempDir Path folder;
  private final List<Integer> computed = new ArrayList<>();
  private ChunkStore store;
  private Request request;
  private Runner runner;
  private int stopAt;

  @BeforeEach
  void interruptARunAtChunkSix() {
    store = new ChunkStore(folder, Duration.ZERO);
    request =
        Scripted.install(
            10,
            (index, _, _) -> {
              computed.add(index);
              if (index == stopAt) {
                runner.cancel();
              }
              return new double[] {Math.sqrt(index)};
            });
    run(request, false, 6);
  }

  private double[] run(Request which, boolean resume, int stop) {
    computed.clear();
    stopAt = stop;
    runner = Runner.builder().threads(1).saving(store, resume).build();
    return numbers(runner.execute(which));
  }

  @Test
  void aRunGoesOnWhereItStoppedAndThenLeavesNothing() {
    assertThat(runner.canResume()).isTrue();
    assertThat(store.unfinished()).containsExactly(request);
    run(request, true, 8);

    assertThat(run(request, true, -1)).containsExactly(WHOLE);
    assertThat(computed).containsExactly(8, 9);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aHostMayKeepAWholeRunUntilItsResultIsWritten() {
    stopAt = -1;
    runner = Runner.builder().threads(1).saving(store, true).keeping().build();
    runner.execute(request);
    assertThat(store.unfinished()).containsExactly(request);

    runner.forgetSaved();

    assertThat(runner.canResume()).isFalse();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyTheSameRequestResumesAndOnlyWhenAsked() {
    run(new Request(request.analyzer(), request.model().with("r", 2), request.options()), true, -1);
    assertThat(computed).hasSize(10);

    run(request, false, -1);
    assertThat(computed).hasSize(10);
  }

  @Test
  void noDamageOrCutChangesTheResult() throws IOException {
    Path file = store.fileOf(request);
    byte[] sound = Files.readAllBytes(file);
    var random = new Random(1);
    for (int place = 0; place < sound.length; place++) {
      byte[] damaged = sound.clone();
      damaged[place] ^= (byte) (1 << random.nextInt(8));
      for (byte[] bytes : List.of(damaged, Arrays.copyOf(sound, place))) {
        Files.write(file, bytes);

        assertThat(run(request, true, -1)).containsExactly(WHOLE);
        assertThat(computed).contains(5);
      }
    }
  }

  @Test
  void aStoreThatCannotBeWrittenCostsOnlyTheSaving() throws IOException {
    store =
        new ChunkStore(Files.createFile(folder.resolve("file")).resolve("below"), Duration.ZERO);

    assertThat(run(request, true, -1)).containsExactly(WHOLE);
  }

  @Test
  void aShortRunWritesNothing() {
    store = new ChunkStore(folder.resolve("patient"), Duration.ofHours(1));

    run(request, true, 6);

    assertThat(runner.canResume()).isFalse();
    assertThat(folder.resolve("patient")).doesNotExist();
  }
}
