package org.trophic.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiled routines, and the layout of the blocks that they run on. Threads may share it. */
public final class Kernel {
  final BlockLayout layout;
  final Code preparation;
  final List<TieredCode> routines = new ArrayList<>();

  Kernel(int declaredRows, List<Map<Row, Value>> assignments) {
    var declared = new HashMap<Value, Integer>();
    var hoisted = new HashMap<Integer, Value>();
    var stored = new HashMap<Value, Integer>();
    var byIndex = new ArrayList<Map<Integer, Value>>();
    for (Map<Row, Value> routine : assignments) {
      Map<Integer, Value> computed = computed(routine);
      byIndex.add(computed);
      for (Value value : Schedule.inOrder(computed.values(), _ -> false)) {
        for (Value operand : value.operands) {
          if (operand instanceof Row row) {
            declared.put(row, row.index());
          } else if (isHoisted(operand) && !isHoisted(value) && !stored.containsKey(operand)) {
            stored.put(operand, declaredRows + hoisted.size());
            hoisted.put(declaredRows + hoisted.size(), operand);
          }
        }
      }
    }
    stored.putAll(declared);
    int firstScratch = declaredRows + hoisted.size();
    var prepare = new Schedule(hoisted, declared, firstScratch);
    List<Schedule> schedules =
        byIndex.stream().map(routine -> new Schedule(routine, stored, firstScratch)).toList();
    int scratch = schedules.stream().mapToInt(Schedule::scratchRows).max().orElse(0);
    int busy = schedules.stream().mapToInt(Schedule::rowsUsed).max().orElse(0);
    layout = BlockLayout.of(firstScratch + Math.max(scratch, prepare.scratchRows()), busy);
    preparation = new TieredCode(prepare, layout);
    schedules.forEach(schedule -> routines.add(new TieredCode(schedule, layout)));
  }

  private static boolean isHoisted(Value value) {
    return value.invariant && !value.operands.isEmpty() && value.instruction != Instruction.COPY;
  }

  /** Drops assignments of a row to itself, and turns each plain copy into an instruction. */
  private static Map<Integer, Value> computed(Map<Row, Value> routine) {
    var computed = new HashMap<Integer, Value>();
    routine.forEach((row, value) -> {
      if (!row.equals(value)) {
        boolean copies = value.invariant || value instanceof Row;
        computed.put(row.index(), copies ? copyOf(value) : value);
      }
    });
    return computed;
  }

  private static Value copyOf(Value value) {
    return new Value(value.graph, value.id, Instruction.COPY, 0, List.of(value), false);
  }

  /** Returns a block of zeros, with all its lanes in use. */
  public Block newBlock() {
    return new Block(this);
  }

  /** Returns how many lanes a block has: 64, or fewer for a large model. */
  public int lanes() {
    return layout.lanes();
  }

  /** Returns how many operations one run of a routine costs each lane. */
  public int operations(Routine routine) {
    return routines.get(routine.index).operations();
  }
}
