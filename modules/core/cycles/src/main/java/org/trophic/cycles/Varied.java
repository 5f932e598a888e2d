package org.trophic.cycles;

import org.trophic.api.model.Range;

/** A parameter, and the range in which cycles are followed. */
record Varied(String name, Range range) {
  double share(double value) {
    return (value - range.from()) / range.width();
  }
}
