package org.trophic.api.analysis;

import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;

/**
 * A service that analyzes a model: a pure function, which keeps no state between calls. Its
 * command-line options, its form in the workbench and its keys in a project all come from its
 * settings.
 *
 * @param <S> a record, each of whose components is annotated with {@link Setting}
 */
public interface Analyzer<S extends Record> {
  /** Returns the id, the title and the type of the settings. */
  Declaration<S> declaration();

  /**
   * Runs the analysis. The same model and settings always give the same digits.
   *
   * @throws InputException if the settings do not fit the model
   */
  Result analyze(Model model, S settings, Context context);

  /**
   * Computes one chunk of the work that {@link #analyze} passed to {@link Context#chunks}. It may
   * run on any thread or in another process, so it depends on its arguments alone.
   */
  default double[] chunk(Model model, S settings, Work work, int index, Context context) {
    throw new UnsupportedOperationException(declaration().id() + " has no chunks");
  }
}
