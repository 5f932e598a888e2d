package org.trophic.jobs;

import java.util.ArrayList;
import java.util.concurrent.CancellationException;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.api.analysis.Work;

/** Some chunks of a stage, for another process to compute. It gives a {@link Reply} as bytes. */
record PlainTask(
    String version, byte[] request, String stage, int count, double[] input, int[] indices)
    implements ChunkExecutor.Task {
  PlainTask(Request request, Work work, int[] indices) {
    this(
        Trophic.version(),
        PlainRequest.encode(request),
        work.stage(),
        work.count(),
        work.input(),
        indices);
  }

  @Override
  public byte[] run() {
    if (!version.equals(Trophic.version())) {
      throw new IllegalStateException(
          "The work is from Trophic " + version + ", and this worker has " + Trophic.version());
    }
    try {
      return compute().encode();
    } catch (CancellationException e) {
      throw e;
    } catch (InputException e) {
      return Reply.failure(true, e.getMessage());
    } catch (RuntimeException e) {
      // A chunk is a pure function, so another worker would fail in the same way.
      return Reply.failure(false, Failures.describe(e));
    }
  }

  private Reply compute() {
    Request known = PlainRequest.decode(request);
    RunContext<?> context =
        RunContext.of(
            Runner.builder().threads(1).build(),
            Catalogue.installed().analyzer(known.analyzer()),
            known.model(),
            known.options());
    Work work = Work.of(stage, count, input);
    var chunks = new ArrayList<double[]>();
    long start = System.nanoTime();
    for (int index : indices) {
      context.checkpoint();
      chunks.add(context.chunk(work, index));
    }
    return new Reply(chunks, System.nanoTime() - start);
  }
}
