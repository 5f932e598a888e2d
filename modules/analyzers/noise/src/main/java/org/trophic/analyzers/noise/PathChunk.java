package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.trophic.analyzers.noise.NoiseAnalyzer.Among;
import org.trophic.api.analysis.Context;
import org.trophic.orbits.Launch;
import org.trophic.orbits.paths.SamplePaths;
import org.trophic.orbits.paths.StepSchedule;

/** Follows the paths of one chunk, a block at a time, and reduces them as it goes. */
final class PathChunk {
  /** With fewer paths than this, the groups are intervals of time. */
  private static final int FEWEST_GROUPS = 4;

  /** The most samples of a path that its figure shows. */
  private static final int SHOWN_SAMPLES = 500;

  private static final int GATHERED = 2048;

  private final EnsembleDesign design;
  private final StepSchedule table;
  private final long firstPath;
  private final long endPath;
  private final int firstCell;
  private final Launch[] launches;
  private final Sample[] samples;
  private final Survivors[] survivors;
  private final Escapes[] escapes;
  private final long[] covered;
  private final SamplePaths paths;
  private final Recoveries recoveries;
  private final PathValues pathValues;
  private final Bands bands;
  private final Excerpt cloud;
  private final Excerpt searched;
  private final double[][] gathered;
  private final double[] lanes;

  PathChunk(Ensemble ensemble, int index, Context context) {
    design = ensemble.design();
    table = ensemble.table();
    firstPath = ensemble.firstPath(index);
    endPath = ensemble.firstPath(index + 1);
    firstCell = (int) (firstPath / design.paths);
    launches = new Launch[cellOf(endPath - 1) + 1];
    escapes = new Escapes[launches.length];
    covered = new long[launches.length];
    Arrays.setAll(launches, cell -> design.launch(firstCell + cell));
    Arrays.setAll(escapes, _ -> new Escapes(ensemble.stepped()));
    samples = newSamples();
    survivors = new Survivors[Survivors.isWanted(design) ? launches.length : 0];
    Arrays.setAll(survivors, _ -> new Survivors(ensemble));
    Supplier<SamplePaths> maker =
        () -> ensemble.stepped().paths(design.settings.run().seed(), context);
    paths = maker.get();
    recoveries = new Recoveries(ensemble, maker);
    lanes = new double[paths.lanes()];
    pathValues =
        new PathValues(design, (int) Math.min(paths.lanes(), endPath - firstPath), table.used());
    gathered = new double[design.size()][GATHERED];
    bands = new Bands(ensemble);
    cloud = Excerpt.forCloud(ensemble);
    searched = Excerpt.forBursts(ensemble);
  }

  /** Returns what {@link ChunkMerger#add} reads. */
  double[] run() {
    for (long first = firstPath; first < endPath; first += paths.lanes()) {
      runBlock(LongStream.range(first, Math.min(endPath, first + paths.lanes())).toArray());
    }
    var packet = new Packet();
    bands.write(packet);
    for (int cell = 0; cell < samples.length; cell++) {
      packet.putCount(covered[cell]);
      samples[cell].write(packet);
      if (survivors.length > 0) {
        survivors[cell].sample.write(packet);
      }
      escapes[cell].write(packet);
      for (int v = 0; v < design.size(); v++) {
        writeExcerpts(firstCell + cell, v, packet);
      }
    }
    return packet.written();
  }

  private void writeExcerpts(int cell, int variable, Packet packet) {
    List<double[]> series = searched.of(cell, variable);
    boolean isShown = design.grid.size() == 1 && !series.isEmpty();
    double[] shown =
        isShown
            ? Arrays.copyOf(series.getFirst(), Math.min(SHOWN_SAMPLES, series.getFirst().length))
            : new double[0];
    var marks = new double[shown.length];
    Bursts.find(series, design.isMap(), design.settings.burst(), marks).write(packet);
    packet.putAll(shown);
    packet.putAll(marks);
    packet.putAll(cloud.of(cell, variable).stream().flatMapToDouble(Arrays::stream).toArray());
  }

  private int cellOf(long path) {
    return (int) (path / design.paths) - firstCell;
  }

  private Sample[] newSamples() {
    var fresh = new Sample[launches.length];
    Arrays.setAll(fresh, _ -> new Sample(design.size()));
    return fresh;
  }

  /**
   * Whether a path counts towards the statistics is known only at its end. So a long run is added
   * to provisional samples, and if any path then fails, the others are run again without it.
   */
  private void runBlock(long[] numbers) {
    boolean isShort = table.used() == pathValues.capacity();
    Sample[] onTrial = isShort ? samples : newSamples();
    int[] all = IntStream.range(0, numbers.length).toArray();
    follow(
        numbers,
        bands.open(numbers[0], numbers.length),
        filled -> {
          for (int lane : all) {
            cloud.see(filled, lane, numbers[lane]);
            searched.see(filled, lane, numbers[lane]);
            if (survivors.length > 0) {
              survivors[cellOf(numbers[lane])].see(filled, paths, lane, numbers[lane], gathered);
            }
          }
          if (!isShort) {
            reduce(numbers, all, onTrial);
          }
        });
    List<Recoveries.Recovery> recovered = recoveries.of(paths, launchesOf(numbers));
    int[] good =
        Arrays.stream(all)
            .filter(lane -> judge(numbers[lane], lane, recovered.get(lane)))
            .toArray();
    if (isShort) {
      reduce(numbers, good, samples);
    } else if (good.length == all.length) {
      for (int cell = 0; cell < samples.length; cell++) {
        samples[cell].merge(onTrial[cell]);
      }
    } else if (good.length > 0) {
      long[] again = Arrays.stream(good).mapToLong(lane -> numbers[lane]).toArray();
      int[] front = Arrays.copyOf(all, good.length);
      follow(again, false, _ -> reduce(again, front, samples));
    }
  }

  /** Counts a path's fate, and tells whether the path is covered. */
  private boolean judge(long path, int lane, Recoveries.Recovery recovery) {
    int cell = cellOf(path);
    boolean escaped = escapes[cell].add(paths, lane, recovery);
    if (design.settings.among() == Among.SURVIVORS
        ? escaped
        : !Double.isNaN(paths.divergedAt(lane))) {
      cloud.drop(path);
      searched.drop(path);
      return false;
    }
    covered[cell]++;
    return true;
  }

  private List<Launch> launchesOf(long[] numbers) {
    var block = new ArrayList<Launch>(numbers.length);
    for (long path : numbers) {
      Launch launch = launches[cellOf(path)];
      block.add(new Launch(launch.parameters(), launch.start(), path));
    }
    return block;
  }

  private void follow(long[] numbers, boolean banded, Consumer<PathValues> consumer) {
    paths.load(launchesOf(numbers), table.dt());
    for (long first = 0;
        first < table.used() && !paths.allDiverged();
        first += pathValues.capacity()) {
      pathValues.clear(first);
      for (long step = first;
          step < Math.min(table.used(), first + pathValues.capacity());
          step++) {
        if (banded) {
          bands.advance(paths, table.dropped() + step + 1, lanes);
        } else {
          paths.advanceTo(table.dropped() + step + 1);
        }
        pathValues.add(paths);
      }
      consumer.accept(pathValues);
    }
  }

  /** Adds some lanes of the block to their cells' samples, one time interval after another. */
  private void reduce(long[] numbers, int[] chosen, Sample[] into) {
    int parts = design.paths < FEWEST_GROUPS ? Sample.GROUPS : 2;
    for (int part = 0; part < parts; part++) {
      long from = Math.max(pathValues.first, table.used() * part / parts);
      long to = Math.min(pathValues.first + pathValues.length, table.used() * (part + 1) / parts);
      int length = 0;
      for (int k = 0; k < chosen.length && from < to; k++) {
        long path = numbers[chosen[k]];
        pathValues.copy(chosen[k], from, to, gathered, length);
        length += (int) (to - from);
        long next = k + 1 < chosen.length ? numbers[chosen[k + 1]] : -1;
        if (next < 0 || length + to - from > GATHERED || groupOf(next) != groupOf(path)) {
          int group = parts == 2 ? (int) (groupOf(path) % Sample.GROUPS) : part % (parts / 2);
          into[cellOf(path)].add(group, part >= parts / 2, gathered, length);
          length = 0;
        }
      }
    }
  }

  /** Numbers the groups of consecutive paths, cell after cell. */
  private long groupOf(long path) {
    return path * Sample.GROUPS / design.paths;
  }
}
