package org.trophic.engines.stochastic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.solver.NoisyStep;
import org.trophic.api.solver.StochasticSolver;

/** One step of a noisy flow, events included, as expressions in which time is the step number. */
final class FlowStep implements NoisyStep {
  /** The length of a step. */
  static final Expr LENGTH = Expr.variable("#dt");

  /** The time at which the step begins. */
  static final Expr NOW = Expr.TIME.times(LENGTH);

  private static final Expr MIDDLE = NOW.plus(LENGTH.times(0.5));
  private static final Expr END = NOW.plus(LENGTH);

  private final Model model;
  private final DriftAndDiffusion chart;
  private final List<String> draws;
  private final HeldSwitches locks;
  private final List<Expr> drift;
  private final List<List<Expr>> diffusion;
  private final List<Expr> next;

  FlowStep(Model model, StochasticSolver solver) {
    this.model = model;
    chart = new DriftAndDiffusion(model, solver.keepsPositive());
    draws = new ArrayList<>(model.noises());
    List<Expr> guess = chart.moved(chart.states, eulerChangeFrom(chart.states, MIDDLE));
    locks =
        new HeldSwitches(
            chart.states,
            reading(chart.states, MIDDLE),
            reading(guess, MIDDLE),
            chart.diffusion.stream().map(this::perturbed).toList());
    drift = DriftAndDiffusion.guarded(locks.lock(chart.drift, true));
    diffusion =
        chart.diffusion.stream().map(b -> DriftAndDiffusion.guarded(locks.lock(b, false))).toList();
    List<Expr> end = chart.stopped(chart.moved(chart.states, solver.change(this)));
    next =
        solver.keepsPositive()
            ? TotalsProjection.restored(model, withEvents(end))
            : withEvents(end);
  }

  /** Returns each state at the end of the step. */
  List<Expr> next() {
    return next;
  }

  /** Returns the names of the standard normal draws that a step takes. */
  List<String> draws() {
    return List.copyOf(draws);
  }

  @Override
  public int size() {
    return chart.states.size();
  }

  @Override
  public int noises() {
    return model.noises().size();
  }

  @Override
  public Expr length() {
    return LENGTH;
  }

  @Override
  public Expr increment(int noise) {
    return Expr.of(Op.SQRT, LENGTH).times(Expr.variable(model.noises().get(noise)));
  }

  @Override
  public Expr draw() {
    draws.add("#draw" + draws.size());
    return Expr.variable(draws.getLast());
  }

  @Override
  public List<Expr> drift(List<Expr> moved, Expr elapsed) {
    return Graphs.substitute(drift, lockedAt(moved, elapsed));
  }

  @Override
  public List<Expr> diffusion(int noise, List<Expr> moved, Expr elapsed) {
    return Graphs.substitute(diffusion.get(noise), lockedAt(moved, elapsed));
  }

  private Map<Expr, Expr> lockedAt(List<Expr> moved, Expr elapsed) {
    Map<Expr, Expr> replacements = chart.at(chart.moved(chart.states, moved), NOW.plus(elapsed));
    replacements.putAll(locks.values());
    return replacements;
  }

  private List<Expr> read(List<Expr> expressions, List<Expr> point, Expr time) {
    return Graphs.substitute(DriftAndDiffusion.guarded(expressions), chart.at(point, time));
  }

  private UnaryOperator<Expr> reading(List<Expr> point, Expr time) {
    return expression -> read(List.of(expression), point, time).getFirst();
  }

  private UnaryOperator<Expr> perturbed(List<Expr> column) {
    List<Expr> jolt =
        NoisyStep.plus(origin(), read(column, chart.states, MIDDLE), Expr.of(Op.SQRT, LENGTH));
    return reading(chart.moved(chart.states, jolt), MIDDLE);
  }

  private List<Expr> eulerChangeFrom(List<Expr> point, Expr time) {
    List<Expr> change = NoisyStep.plus(origin(), read(chart.drift, point, time), LENGTH);
    for (int j = 0; j < noises(); j++) {
      change = NoisyStep.plus(change, read(chart.diffusion.get(j), point, time), increment(j));
    }
    return change;
  }

  private List<Expr> withEvents(List<Expr> end) {
    List<Event> watched = eventsOf(Event.Kind.WHEN);
    List<Expr> reached = end;
    for (Event event : watched) {
      reached = afterCrossing(event, reached);
    }
    for (Event event : eventsOf(Event.Kind.EVERY)) {
      // It fires at the end of the step that is nearest its time.
      Expr due =
          Expr.of(
              Op.LESS,
              Expr.of(Op.FLOOR, MIDDLE.over(event.trigger())),
              Expr.of(
                  Op.FLOOR,
                  Expr.TIME
                      .plus(Expr.ONE)
                      .times(LENGTH)
                      .plus(LENGTH.times(0.5))
                      .over(event.trigger())));
      List<Expr> before = reached;
      reached = choose(due, read(event.after(), before, END), before);
      for (Event other : watched) {
        Expr jumpedAcross = rises(trigger(other, before, END), trigger(other, reached, END));
        reached = choose(jumpedAcross, read(other.after(), reached, END), reached);
      }
    }
    return reached;
  }

  private List<Event> eventsOf(Event.Kind kind) {
    return model.events().stream().filter(event -> event.kind() == kind).toList();
  }

  /** Jumps where the step's chord meets the surface, and then takes the remainder of the step. */
  private List<Expr> afterCrossing(Event event, List<Expr> end) {
    Expr first = trigger(event, chart.states, NOW);
    Expr last = trigger(event, end, END);
    Expr fraction = first.over(first.minus(last));
    Expr time = NOW.plus(fraction.times(LENGTH));
    List<Expr> chord = NoisyStep.plus(end, chart.states, Expr.constant(-1));
    List<Expr> jumped = read(event.after(), NoisyStep.plus(chart.states, chord, fraction), time);
    List<Expr> rest =
        NoisyStep.plus(origin(), eulerChangeFrom(jumped, time), Expr.ONE.minus(fraction));
    List<Expr> beyond = chart.stopped(chart.moved(jumped, rest));
    // A second crossing in one step waits for the next, or it would never be seen.
    Expr again = rises(trigger(event, jumped, time), trigger(event, beyond, END));
    return choose(rises(first, last), choose(again.times(movesOff(event)), jumped, beyond), end);
  }

  /** Returns 0 for an event that leaves its own trigger alone, and so ends on the surface. */
  private Expr movesOff(Event event) {
    return trigger(event, event.after(), NOW).equals(trigger(event, chart.states, NOW))
        ? Expr.ZERO
        : Expr.ONE;
  }

  private Expr trigger(Event event, List<Expr> point, Expr time) {
    return reading(point, time).apply(event.trigger());
  }

  private static Expr rises(Expr first, Expr last) {
    return Expr.of(Op.LESS, first, Expr.ZERO).times(Expr.of(Op.LESS_OR_EQUAL, Expr.ZERO, last));
  }

  private static List<Expr> choose(Expr test, List<Expr> yes, List<Expr> no) {
    var chosen = new ArrayList<Expr>();
    for (int i = 0; i < yes.size(); i++) {
      chosen.add(Expr.of(Op.IF, test, yes.get(i), no.get(i)));
    }
    return chosen;
  }
}
