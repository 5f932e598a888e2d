package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.numerics.Vectors;

/** All that is known of one sample: a cell's, or the pool's. */
final class SampleStatistics {
  final Sample sample;

  /** The sample of {@link Survivors}, if individuals are counted. */
  final Optional<Sample> survivors;

  final Escapes escapes;

  /**
   * For each variable: its bursts, a segment of one path, a 1 for each of its samples in a burst,
   * and a cloud.
   */
  final List<Bursts> bursts = new ArrayList<>();

  final double[][] shown;
  final double[][] marks;
  final double[][] cloud;

  /** The paths that the sample covers. */
  long covered;

  SampleStatistics(Ensemble ensemble) {
    int size = ensemble.design().size();
    sample = new Sample(size);
    survivors =
        Survivors.isWanted(ensemble.design()) ? Optional.of(new Sample(size)) : Optional.empty();
    escapes = new Escapes(ensemble.stepped());
    shown = new double[size][0];
    marks = new double[size][0];
    cloud = new double[size][0];
    while (bursts.size() < size) {
      bursts.add(new Bursts());
    }
  }

  /** Adds what a {@link PathChunk} wrote of one cell. */
  void merge(Packet packet) {
    covered += packet.takeCount();
    sample.merge(packet);
    survivors.ifPresent(each -> each.merge(packet));
    escapes.merge(packet);
    for (int v = 0; v < bursts.size(); v++) {
      bursts.get(v).merge(packet);
      shown[v] = Vectors.join(shown[v], packet.takeAll());
      marks[v] = Vectors.join(marks[v], packet.takeAll());
      double[] more = packet.takeAll();
      cloud[v] = more.length == 0 ? cloud[v] : Vectors.join(cloud[v], more);
    }
  }
}
