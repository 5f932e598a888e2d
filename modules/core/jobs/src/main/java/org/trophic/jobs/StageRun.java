package org.trophic.jobs;

import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.api.analysis.Work;

/** Gets each chunk of a stage from the store, the threads or a cluster, and counts the progress. */
final class StageRun {
  private final Runner runner;
  private final Request request;
  private final Work work;
  private final SavedChunks.@Nullable Stage saved;
  private int done;

  StageRun(Runner runner, Request request, Analyzer<?> analyzer, Work work) {
    this.runner = runner;
    this.request = request;
    this.work = work;
    SavedChunks all = runner.saved();
    this.saved = all == null ? null : all.stage(request, analyzer, work);
    this.done = saved == null ? 0 : saved.count();
  }

  void run(IntFunction<double[]> here, ObjIntConsumer<double[]> consumer) {
    runner.meter().begin(work.stage(), share());
    ChunkExecutor.Cluster cluster = done < work.count() ? runner.cluster() : null;
    if (cluster == null) {
      new Batch(runner.control(), work.count(), index -> get(index, here)).run(false, consumer);
      return;
    }
    var stage = new PlainStage(request, work);
    try (var remote =
        new RemoteBatch(runner.control(), cluster, stage, work.count(), i -> !isSaved(i))) {
      for (int index = 0; index < work.count(); index++) {
        runner.control().checkpoint();
        consumer.accept(get(index, isSaved(index) ? here : remote::take), index);
      }
    }
  }

  private boolean isSaved(int index) {
    return saved != null && saved.has(index);
  }

  private double[] get(int index, IntFunction<double[]> source) {
    double[] data = saved == null ? null : saved.load(index);
    if (data == null) {
      data = source.apply(index);
      if (saved != null) {
        saved.save(index, data);
      }
      count();
    }
    return data;
  }

  private synchronized void count() {
    done++;
    runner.meter().report(work.stage(), share());
  }

  private double share() {
    return (double) done / Math.max(1, work.count());
  }
}
