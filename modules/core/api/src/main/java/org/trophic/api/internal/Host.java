package org.trophic.api.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;

/** The service that implements {@link Trophic}'s methods. */
public interface Host {
  /** Serves {@link Trophic#model}. */
  Model model(String idOrFile);

  /** Serves {@link Trophic#run}. */
  Result run(String analysis, Model model, Options options);

  /** Serves {@link Trophic#write}. */
  void write(Result result, Path file, Options options) throws IOException;
}
