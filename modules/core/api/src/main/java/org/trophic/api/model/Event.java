package org.trophic.api.model;

import java.util.List;

/** A jump in the state of a flow. Trophic implements it. */
public interface Event {
  /** What makes an event fire. */
  enum Kind {
    /** The trigger, an expression in the states, rises from below zero to zero or above. */
    WHEN,
    /** Time reaches a multiple of the trigger, an expression in the parameters; not at time 0. */
    EVERY
  }

  /** Returns what makes it fire. */
  Kind kind();

  /** Returns the expression that is watched, or the period. */
  Expr trigger();

  /** Returns the value of every state just after the event, in terms of those just before. */
  List<Expr> after();

  /** Returns the event as it was written, for messages. */
  String text();
}
