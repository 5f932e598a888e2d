package org.trophic.engines.maps;

/** What, besides its own state, moves an orbit. */
enum Driver {
  NOTHING,
  TIME,
  NOISE
}
