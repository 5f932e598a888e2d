package org.trophic.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * Uniform draws as a pure function of a seed, a path and a counter, from the generator of {@link
 * Normals}. Each has 52 random bits, so an event keeps its chance however rare it is among others.
 */
public final class Uniforms {
  private static final long WORD = 0xffffffffL;

  private Uniforms() {}

  /** Returns two independent draws in (0, 1). The arguments are whole numbers from 0 to 2^52. */
  public static List<Value> draw(Value seed, Value path, Value counter) {
    var block = new ArrayList<>(Normals.words(counter));
    block.addAll(Normals.words(path));
    List<Value> words = Normals.philox(block, Normals.words(seed));
    return List.of(joined(words.get(0), words.get(1)), joined(words.get(2), words.get(3)));
  }

  private static Value joined(Value high, Value low) {
    Value bits = high.shiftLeft(32).or(low.and(WORD)).shiftRight(12);
    return bits.or(high.graph.constant(1)).minus(1 - 0x1p-53);
  }
}
