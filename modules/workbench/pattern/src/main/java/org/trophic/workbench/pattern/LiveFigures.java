package org.trophic.workbench.pattern;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Figure;
import org.trophic.figures.Figures;
import org.trophic.space.FieldFigures;
import org.trophic.space.Fields;

/**
 * The figures of a live pattern. On a line the vertical axis only ever grows, so that it holds
 * still.
 */
final class LiveFigures {
  private static final int MOST_LINES = 8;

  private final FieldFigures figures;
  private final int states;
  private double low;
  private double high;

  LiveFigures(Model model) {
    figures = new FieldFigures(model);
    states = model.states().size();
  }

  /** Returns a variable on a rectangle. On a line, a state is drawn with the other states. */
  Figure of(String name, Fields fields, int variable) {
    boolean together = fields.grid().dimensions() == 1 && variable < states && states <= MOST_LINES;
    List<Integer> drawn =
        together ? IntStream.range(0, states).boxed().toList() : List.of(variable);
    Figure figure = figures.snapshot(name, fields, drawn);
    if (!together) {
      return figure;
    }
    for (int each : drawn) {
      for (double value : fields.values().get(each)) {
        low = value < low ? 1.2 * value : low;
        high = value > high ? 1.2 * value : high;
      }
    }
    return high > low && Double.isFinite(high - low)
        ? Figures.within(figure, 1, new Range(low - (high - low) / 50, high))
        : figure;
  }

  List<Figure> frames(List<Fields> history, int variable) {
    return IntStream.range(0, history.size())
        .mapToObj(k -> of(FieldFigures.SNAPSHOT + (k + 1), history.get(k), variable))
        .toList();
  }
}
