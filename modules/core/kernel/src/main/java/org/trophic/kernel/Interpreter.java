package org.trophic.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/**
 * Runs pieces with no generated code. Each step is one short loop over the lanes, which the JIT
 * compiler compiles once for all models. So it starts at once, and with many lanes it is only a few
 * times slower than generated plain loops.
 */
final class Interpreter implements Code {
  private static final int MOST_LANES = 64;
  private static final Instruction[] INSTRUCTIONS = Instruction.values();

  /** A step is its instruction, the place of its result, and those of four operands. */
  private static final int WORDS = 6;

  /** Each thread's working memory, so that preparing a block allocates nothing. */
  private static final ThreadLocal<double[]> RESULTS = ThreadLocal.withInitial(() -> new double[0]);

  /** A place is an offset in the block, or the complement of one in the working memory. */
  private final int[] code;

  private final long[] immediates;
  private final int scratch;
  private int steps;

  Interpreter(List<Piece> pieces, BlockLayout layout) {
    int count = 0;
    int longest = 1;
    for (Piece piece : pieces) {
      count += piece.steps().size() + piece.stores().size();
      longest = Math.max(longest, piece.steps().size());
    }
    code = new int[WORDS * count];
    immediates = new long[count];
    scratch = longest * MOST_LANES;
    for (Piece piece : pieces) {
      encode(piece, layout);
    }
  }

  /**
   * Rows are read where they lie, and a result goes straight to its row if the piece never reads
   * that.
   */
  private void encode(Piece piece, BlockLayout layout) {
    var places = new int[piece.steps().size()];
    var read = new HashSet<Integer>();
    for (int i = 0; i < places.length; i++) {
      Piece.Step step = piece.steps().get(i);
      boolean isRow = step.instruction() == Instruction.ROW;
      places[i] = isRow ? layout.offset((int) step.immediate()) : ~(i * MOST_LANES);
      if (isRow) {
        read.add((int) step.immediate());
      }
    }
    var afterwards = new ArrayList<Piece.Store>();
    for (Piece.Store store : piece.stores()) {
      if (piece.steps().get(store.step()).instruction() == Instruction.ROW) {
        // Another store may overwrite that row first, so it is copied.
        places[store.step()] = ~(store.step() * MOST_LANES);
        afterwards.add(store);
      } else if (places[store.step()] < 0 && !read.contains(store.row())) {
        places[store.step()] = layout.offset(store.row());
      } else {
        afterwards.add(store);
      }
    }
    for (int i = 0; i < places.length; i++) {
      Piece.Step step = piece.steps().get(i);
      if (step.instruction() != Instruction.ROW) {
        var operands = new int[step.operands().length];
        for (int k = 0; k < operands.length; k++) {
          operands[k] = places[step.operands()[k]];
        }
        append(step.instruction(), step.immediate(), places[i], operands);
      } else if (places[i] < 0) {
        append(Instruction.COPY, 0, places[i], layout.offset((int) step.immediate()));
      }
    }
    for (Piece.Store store : afterwards) {
      append(Instruction.COPY, 0, layout.offset(store.row()), places[store.step()]);
    }
  }

  private void append(Instruction instruction, long immediate, int result, int... operands) {
    code[WORDS * steps] = instruction.ordinal();
    code[WORDS * steps + 1] = result;
    System.arraycopy(operands, 0, code, WORDS * steps + 2, operands.length);
    immediates[steps++] = immediate;
  }

  @Override
  public void run(double[] data, int lanes, int times) {
    double[] results = RESULTS.get();
    if (results.length < scratch) {
      results = new double[scratch];
      RESULTS.set(results);
    }
    for (int time = 0; time < times; time++) {
      for (int step = 0; step < steps; step++) {
        compute(step, data, results, lanes);
      }
    }
  }

  private void compute(int step, double[] data, double[] results, int lanes) {
    int at = WORDS * step;
    double[] into = code[at + 1] < 0 ? results : data;
    double[] a = code[at + 2] < 0 ? results : data;
    double[] b = code[at + 3] < 0 ? results : data;
    double[] c = code[at + 4] < 0 ? results : data;
    int to = offset(code[at + 1]);
    int i = offset(code[at + 2]);
    int j = offset(code[at + 3]);
    int l = offset(code[at + 4]);
    Instruction instruction = INSTRUCTIONS[code[at]];
    switch (instruction) {
      case COPY -> System.arraycopy(a, i, into, to, lanes);
      case CONSTANT -> Arrays.fill(into, to, to + lanes, Double.longBitsToDouble(immediates[step]));
      case ADD -> {
        for (int k = 0; k < lanes; k++) {
          into[to + k] = a[i + k] + b[j + k];
        }
      }
      case SUBTRACT -> {
        for (int k = 0; k < lanes; k++) {
          into[to + k] = a[i + k] - b[j + k];
        }
      }
      case MULTIPLY, ROUNDED_MULTIPLY -> {
        for (int k = 0; k < lanes; k++) {
          into[to + k] = a[i + k] * b[j + k];
        }
      }
      case MULTIPLY_ADD -> {
        for (int k = 0; k < lanes; k++) {
          into[to + k] = Math.fma(a[i + k], b[j + k], c[l + k]);
        }
      }
      default -> {
        double[] d = code[at + 5] < 0 ? results : data;
        int m = offset(code[at + 5]);
        for (int k = 0; k < lanes; k++) {
          into[to + k] =
              instruction.apply(immediates[step], a[i + k], b[j + k], c[l + k], d[m + k]);
        }
      }
    }
  }

  private static int offset(int place) {
    return place ^ (place >> 31);
  }
}
