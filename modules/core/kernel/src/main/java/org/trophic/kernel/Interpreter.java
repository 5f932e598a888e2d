package org.trophic.kernel;

import java.util.List;

/** Runs pieces with no generated code, which is quickest for the first few thousand steps. */
final class Interpreter implements Code {
  private final List<Piece> pieces;
  private final BlockLayout layout;
  private final int mostSteps;

  Interpreter(List<Piece> pieces, BlockLayout layout) {
    this.pieces = pieces;
    this.layout = layout;
    this.mostSteps = pieces.stream().mapToInt(piece -> piece.steps().size()).max().orElse(0);
  }

  @Override
  public void run(double[] data, int lanes, int times) {
    double[] results = Scratch.atLeast(mostSteps * lanes);
    for (int time = 0; time < times; time++) {
      for (int i = 0; i < pieces.size(); i++) {
        run(pieces.get(i), data, lanes, results);
      }
    }
  }

  private void run(Piece piece, double[] data, int lanes, double[] results) {
    for (int i = 0; i < piece.steps().size(); i++) {
      Piece.Step step = piece.steps().get(i);
      if (step.instruction() == Instruction.ROW) {
        System.arraycopy(data, layout.offset((int) step.immediate()), results, i * lanes, lanes);
      } else {
        compute(step, results, i * lanes, lanes);
      }
    }
    for (int i = 0; i < piece.stores().size(); i++) {
      Piece.Store store = piece.stores().get(i);
      System.arraycopy(results, store.step() * lanes, data, layout.offset(store.row()), lanes);
    }
  }

  private static void compute(Piece.Step step, double[] r, int to, int lanes) {
    int[] operands = step.operands();
    int a = operands.length > 0 ? operands[0] * lanes : 0;
    int b = operands.length > 1 ? operands[1] * lanes : 0;
    int c = operands.length > 2 ? operands[2] * lanes : 0;
    int d = operands.length > 3 ? operands[3] * lanes : 0;
    for (int k = 0; k < lanes; k++) {
      r[to + k] =
          step.instruction().apply(step.immediate(), r[a + k], r[b + k], r[c + k], r[d + k]);
    }
  }

  /** Each thread's working memory, so that preparing a block allocates nothing. */
  private static final class Scratch {
    private static final ThreadLocal<double[]> RESULTS =
        ThreadLocal.withInitial(() -> new double[0]);

    static double[] atLeast(int size) {
      if (RESULTS.get().length < size) {
        RESULTS.set(new double[size]);
      }
      return RESULTS.get();
    }
  }
}
