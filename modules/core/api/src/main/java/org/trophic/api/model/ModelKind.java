package org.trophic.api.model;

/** How a model moves in time. Either kind may have noise. */
public enum ModelKind {
  /** In steps: each equation gives a state's next value. */
  MAP,
  /** Continuously: each equation gives a state's rate of change. */
  FLOW
}
