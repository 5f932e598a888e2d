package org.trophic.jobs;

/** Whose work goes first when the cores are all busy. */
public enum Priority {
  /** A rough answer while a slider moves. */
  DRAFT,
  /** What a window is waiting for. It gives way to newer such work once it has run for a while. */
  INTERACTIVE,
  /** A long job that nobody is watching. */
  BACKGROUND
}
