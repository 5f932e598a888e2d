package org.trophic.dynamics.maps;

/** What, besides its own state, moves an orbit. */
enum Drive {
  NOTHING,
  TIME,
  NOISE
}
