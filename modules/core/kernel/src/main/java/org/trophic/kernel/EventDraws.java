package org.trophic.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * The two draws that one random event needs, as a pure function of a seed, a path and a counter.
 * They come from the generator of {@link Normals}. Most of the bits go to the choice, so that an
 * event keeps its chance even if it is very rare among the others.
 *
 * @param delay exponential with mean 1, from 26 bits, so its tail ends at 18.7
 * @param choice uniform in (0, 1), from 38 bits
 */
public record EventDraws(Value delay, Value choice) {
  private static final long WORD = 0xffffffffL;
  private static final int BORROWED = 6;

  /**
   * Returns the independent draws of two events. The arguments are whole numbers from 0 to 2^52.
   */
  public static List<EventDraws> pair(Value seed, Value path, Value counter) {
    var block = new ArrayList<>(Normals.words(counter));
    block.addAll(Normals.words(path));
    List<Value> words = Normals.philox(block, Normals.words(seed));
    return List.of(of(words.get(0), words.get(1)), of(words.get(2), words.get(3)));
  }

  private static EventDraws of(Value first, Value second) {
    KernelGraph g = first.graph;
    long borrowed = (1 << BORROWED) - 1;
    Value scaled =
        first.and(WORD - borrowed).or(g.constant(0x1p52)).minus(0x1p52 - (1 << (BORROWED - 1)));
    Value bits = second.and(WORD).shiftLeft(20).or(first.and(borrowed).shiftLeft(20 - BORROWED));
    return new EventDraws(
        Normals.minusTwoLog(scaled).times(0.5), bits.or(g.constant(1)).minus(1 - 0x1p-39));
  }
}
