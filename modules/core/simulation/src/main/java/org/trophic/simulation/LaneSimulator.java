package org.trophic.simulation;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.Tableau;
import org.trophic.observations.InputSeries;
import org.trophic.orbits.Launch;

/** Samples maps, flows and delay equations in lanes. */
final class LaneSimulator implements Simulator {
  private final Model model;
  private final List<Expr> expressions;
  private final InputSeries inputs;
  private final Context context;
  private final Tableau method;
  private final LaneBatch plain;
  private @Nullable LaneBatch withTangents;

  LaneSimulator(Model model, List<Expr> expressions, InputSeries inputs, Context context) {
    this.model = model;
    this.expressions = expressions;
    this.inputs = inputs;
    this.context = context;
    method =
        context.catalogue().all(Solver.class).stream()
            .filter(solver -> solver.id().equals("dopri5"))
            .flatMap(solver -> solver.tableau().stream())
            .findFirst()
            .orElseThrow(() -> new InputException("The solver dopri5 is not installed."));
    plain = batch(false);
  }

  private LaneBatch batch(boolean tangent) {
    return new LaneBatch(
        model,
        SampleProgram.of(model, expressions, inputs.variables(), tangent, method),
        inputs,
        context);
  }

  @Override
  public List<Run> run(List<Launch> launches, Sampling sampling) {
    return plain.run(launches, List.of(), sampling);
  }

  @Override
  public List<Run> derivatives(Launch launch, List<Launch> directions, Sampling sampling) {
    if (!hasExactDerivatives()) {
      return Differences.of(this, launch, directions, sampling);
    }
    if (withTangents == null) {
      withTangents = batch(true);
    }
    return withTangents.run(Collections.nCopies(directions.size(), launch), directions, sampling);
  }

  /** A tangent along a delay jumps wherever the history does, so delays use differences. */
  @Override
  public boolean hasExactDerivatives() {
    return !model.features().contains(Feature.DELAYS);
  }

  @Override
  public boolean runsInLanes() {
    return true;
  }

  @Override
  public OptionalInt nudgedState(int expression) {
    SampleProgram.Linear linear = plain.program().linear.get(expression);
    return linear == null ? OptionalInt.empty() : OptionalInt.of(linear.state());
  }
}
