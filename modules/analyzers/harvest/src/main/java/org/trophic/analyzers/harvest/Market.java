package org.trophic.analyzers.harvest;

/** The price of a unit of yield, and the cost of a unit of effort. */
record Market(double price, double cost) {
  double profit(Outcome outcome) {
    return price * outcome.yield() - cost * outcome.effort();
  }
}
