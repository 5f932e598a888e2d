package org.trophic.analyzers.noise;

/**
 * Counts whole-number keys in a fixed number of bins. A bin holds the keys that agree after a shift
 * by the level, which rises whenever the keys would not fit. So counts merge exactly.
 */
final class Bins {
  /** The keys always fill at least half of these, unless the level is as low as it began. */
  static final int CAPACITY = 4096;

  /** A ring buffer: a bin's index is its number modulo the capacity. */
  private long[] counts = new long[0];

  private int level;
  private long first = 1;
  private long last;

  Bins(int level) {
    this.level = level;
  }

  boolean isEmpty() {
    return first > last;
  }

  int level() {
    return level;
  }

  long first() {
    return first;
  }

  long last() {
    return last;
  }

  long count(long bin) {
    return counts[(int) bin & (CAPACITY - 1)];
  }

  /** Adds to a bin that is covered. */
  void add(long bin, long more) {
    counts[(int) bin & (CAPACITY - 1)] += more;
  }

  /** Makes room for the bins between two, which are numbered at a given level. */
  void cover(long from, long to, int atLevel) {
    int wanted = Math.max(level, atLevel);
    long low = shifted(from, wanted - atLevel);
    long high = shifted(to, wanted - atLevel);
    if (!isEmpty()) {
      low = Math.min(low, shifted(first, wanted - level));
      high = Math.max(high, shifted(last, wanted - level));
    }
    for (; high - low >= CAPACITY; wanted++) {
      low >>= 1;
      high >>= 1;
    }
    if (wanted > level || isEmpty()) {
      var coarser = new long[CAPACITY];
      for (long bin = first; bin <= last; bin++) {
        coarser[(int) shifted(bin, wanted - level) & (CAPACITY - 1)] += count(bin);
      }
      counts = coarser;
      level = wanted;
    }
    first = low;
    last = high;
  }

  private static long shifted(long bin, int places) {
    return bin >> Math.min(places, 63);
  }

  void merge(Bins other) {
    if (!other.isEmpty()) {
      cover(other.first, other.last, other.level);
      for (long bin = other.first; bin <= other.last; bin++) {
        add(shifted(bin, level - other.level), other.count(bin));
      }
    }
  }

  void write(Packet packet) {
    packet.putCount(last - first + 1);
    packet.put(level);
    packet.putCount(first >> 32);
    packet.putCount(first & 0xffffffffL);
    for (long bin = first; bin <= last; bin++) {
      packet.putCount(count(bin));
    }
  }

  /** Merges the counts that another instance wrote to a packet. */
  void merge(Packet packet) {
    long length = packet.takeCount();
    int atLevel = (int) packet.take();
    long from = packet.takeCount() << 32 | packet.takeCount();
    if (length > 0) {
      cover(from, from + length - 1, atLevel);
    }
    for (long bin = from; bin < from + length; bin++) {
      add(shifted(bin, level - atLevel), packet.takeCount());
    }
  }
}
