package org.trophic.jobs;

import org.jspecify.annotations.Nullable;
import org.trophic.api.Catalogue;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.api.analysis.Work;

/** A stage that can be sent to another process, which reads the model once for all its chunks. */
final class PlainStage implements ChunkExecutor.Stage {
  private static final long serialVersionUID = 1;

  private final String version = Trophic.version();
  private final byte[] request;
  private final String name;
  private final int count;
  private final double[] input;
  private transient volatile @Nullable Request decoded;

  PlainStage(Request request, Work work) {
    this.request = PlainRequest.encode(request);
    this.name = work.stage();
    this.count = work.count();
    this.input = work.input();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double[] compute(int index) {
    if (!version.equals(Trophic.version())) {
      throw new IllegalStateException(
          "The work is from Trophic " + version + ", and this worker has " + Trophic.version());
    }
    Request known = decoded;
    if (known == null) {
      known = PlainRequest.decode(request);
      decoded = known;
    }
    Runner runner = Runner.builder().threads(1).build();
    var analyzer = Catalogue.installed().analyzer(known.analyzer());
    return RunContext.of(runner, analyzer, known.model(), known.options())
        .chunk(Work.of(name, count, input), index);
  }
}
