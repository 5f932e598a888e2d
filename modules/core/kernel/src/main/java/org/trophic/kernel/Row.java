package org.trophic.kernel;

import java.util.List;

/** A variable that a block stores for each lane. It starts at zero. */
public final class Row extends Value {
  Row(KernelGraph graph, int id, int index, boolean fixed) {
    super(graph, id, Instruction.ROW, index, List.of(), fixed);
  }

  int index() {
    return (int) immediate;
  }
}
