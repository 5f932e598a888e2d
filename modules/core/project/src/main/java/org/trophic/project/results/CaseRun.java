package org.trophic.project.results;

import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.project.Case;

/** One case of an analysis, with its result. */
public record CaseRun(Case of, Result result) {
  /** Returns the model with the values that it was analyzed at. */
  public Model model() {
    return of.request().model();
  }
}
