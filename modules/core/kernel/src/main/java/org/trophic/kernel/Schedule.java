package org.trophic.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Cuts a routine into pieces. The JIT compiler gives up on long methods, and the processor overlaps
 * the lanes of a short loop. A value that crosses a cut waits in a scratch row.
 */
final class Schedule {
  static final int LONGEST_PIECE = Integer.getInteger("piece", 48);

  private final Map<Value, Integer> stored;
  private final int firstScratch;
  private final List<Value> order;
  private final int[] pieceAt;
  private final Map<Value, Integer> madeIn = new HashMap<>();
  private final Map<Value, Integer> lastUsedIn = new HashMap<>();
  private final Map<Value, Integer> waitingIn = new HashMap<>();
  private final TreeSet<Integer> freeScratch = new TreeSet<>();
  private final List<Piece> pieces = new ArrayList<>();
  private int scratchRows;

  /**
   * Schedules a simultaneous assignment.
   *
   * @param assignments the value for each row, by its index; none is itself stored in a row
   * @param stored the values that are read from rows and not computed, with those rows
   * @param firstScratch the first row that is free for values that cross a cut
   */
  Schedule(Map<Integer, Value> assignments, Map<Value, Integer> stored, int firstScratch) {
    this.stored = stored;
    this.firstScratch = firstScratch;
    this.order = inOrder(new TreeMap<>(assignments).values(), stored::containsKey);
    this.pieceAt = cut();
    var lastReadIn = new HashMap<Integer, Integer>();
    for (int i = 0; i < order.size(); i++) {
      madeIn.put(order.get(i), pieceAt[i]);
      for (Value operand : order.get(i).operands) {
        lastUsedIn.put(operand, pieceAt[i]);
        Integer row = stored.get(operand);
        if (row != null) {
          lastReadIn.put(row, pieceAt[i]);
        }
      }
    }
    // A row takes its new value only once nothing needs the old one.
    var storesIn = new HashMap<Integer, Map<Integer, Value>>();
    assignments.forEach((row, value) -> {
      int piece = Math.max(madeIn.getOrDefault(value, 0), lastReadIn.getOrDefault(row, 0));
      storesIn.computeIfAbsent(piece, _ -> new TreeMap<>()).put(row, value);
      lastUsedIn.merge(value, piece, Math::max);
    });
    for (int from = 0, to = 0; from < order.size(); from = to) {
      while (to < order.size() && pieceAt[to] == pieceAt[from]) {
        to++;
      }
      addPiece(order.subList(from, to), storesIn.getOrDefault(pieceAt[from], Map.of()));
    }
  }

  List<Piece> pieces() {
    return pieces;
  }

  int scratchRows() {
    return scratchRows;
  }

  int operations() {
    return order.size();
  }

  /** Lists what the roots need, each value after its operands, down to constants and given ones. */
  static List<Value> inOrder(Iterable<Value> roots, Predicate<Value> isGiven) {
    var done = new LinkedHashSet<Value>();
    var pending = new ArrayDeque<Value>();
    roots.forEach(pending::addLast);
    while (!pending.isEmpty()) {
      Value top = pending.getFirst();
      if (top.operands.isEmpty() || isGiven.test(top) || done.contains(top)) {
        pending.removeFirst();
        continue;
      }
      int waiting = pending.size();
      // The oldest operand first: the order of writing keeps few values alive at a time.
      top.operands.stream()
          .filter(each -> !each.operands.isEmpty() && !isGiven.test(each) && !done.contains(each))
          .sorted(Comparator.comparingInt(each -> -each.id))
          .forEach(pending::addFirst);
      if (pending.size() == waiting) {
        done.add(pending.removeFirst());
      }
    }
    return new ArrayList<>(done);
  }

  /** Numbers the pieces. Each cut falls where fewest values cross it, and calls stand apart. */
  private int[] cut() {
    int[] crossing = crossings();
    var numbers = new int[order.size()];
    for (int from = 0, piece = 0; from < order.size(); piece++) {
      int end = from + 1;
      while (end < order.size() && end - from <= LONGEST_PIECE && isCall(end) == isCall(from)) {
        end++;
      }
      if (end - from > LONGEST_PIECE) {
        end = from + LONGEST_PIECE / 2;
        for (int at = end; at <= from + LONGEST_PIECE; at++) {
          end = crossing[at] <= crossing[end] ? at : end;
        }
      }
      while (from < end) {
        numbers[from++] = piece;
      }
    }
    return numbers;
  }

  private boolean isCall(int position) {
    return order.get(position).instruction == Instruction.CALL;
  }

  /** Counts, for a cut before each position, the values made before it and used after it. */
  private int[] crossings() {
    var lastUse = new HashMap<Value, Integer>();
    for (int i = 0; i < order.size(); i++) {
      for (Value operand : order.get(i).operands) {
        lastUse.put(operand, i);
      }
    }
    var crossing = new int[order.size() + 1];
    for (int i = 0; i < order.size(); i++) {
      crossing[i + 1]++;
      crossing[lastUse.getOrDefault(order.get(i), i) + 1]--;
    }
    for (int i = 1; i < crossing.length; i++) {
      crossing[i] += crossing[i - 1];
    }
    return crossing;
  }

  private void addPiece(List<Value> values, Map<Integer, Value> assigned) {
    int piece = pieces.size();
    var steps = new ArrayList<Piece.Step>();
    var stepOf = new HashMap<Value, Integer>();
    for (Value value : values) {
      int[] operands = value.operands.stream().mapToInt(v -> fetch(v, steps, stepOf)).toArray();
      stepOf.put(value, steps.size());
      steps.add(new Piece.Step(value.instruction, value.immediate, operands));
    }
    var stores = new ArrayList<Piece.Store>();
    assigned.forEach((row, value) -> stores.add(new Piece.Store(fetch(value, steps, stepOf), row)));
    for (Value value : stepOf.keySet()) {
      if (lastUsedIn.getOrDefault(value, 0) == piece && waitingIn.containsKey(value)) {
        freeScratch.add(waitingIn.remove(value));
      }
    }
    for (Value value : values) {
      if (lastUsedIn.getOrDefault(value, 0) > piece) {
        Integer free = freeScratch.pollFirst();
        int row = free != null ? free : firstScratch + scratchRows++;
        waitingIn.put(value, row);
        stores.add(new Piece.Store(fetch(value, steps, stepOf), row));
      }
    }
    pieces.add(new Piece(steps, stores));
  }

  /** Returns the step that holds a value, adding a constant or a load if the piece lacks it. */
  private int fetch(Value value, List<Piece.Step> steps, Map<Value, Integer> stepOf) {
    return stepOf.computeIfAbsent(
        value,
        _ -> {
          if (value.instruction == Instruction.CONSTANT) {
            steps.add(new Piece.Step(Instruction.CONSTANT, value.immediate, new int[0]));
          } else {
            Integer row = stored.containsKey(value) ? stored.get(value) : waitingIn.get(value);
            steps.add(new Piece.Step(Instruction.ROW, Objects.requireNonNull(row), new int[0]));
          }
          return steps.size() - 1;
        });
  }
}
