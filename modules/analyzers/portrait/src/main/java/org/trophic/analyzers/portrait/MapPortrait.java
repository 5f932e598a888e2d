package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.Trace;
import org.trophic.orbits.sweeps.DistinctAttractors;

/** Gathers the attractors of a map, and the first steps of the orbits from its starts. */
final class MapPortrait {
  private static final int MOST_ATTRACTORS = 6;
  private static final int MOST_NUMBERS = 2_000_000;
  private static final int FIRST_STEPS = 60;

  /** An attractor, with what to call it and its points in the order of their steps. */
  record Cloud(String name, Fate fate, List<double[]> points) {}

  private final PortraitSetup setup;
  private final Model model;
  private final RunSettings run;
  private final boolean draft;
  private final List<String> findings = new ArrayList<>();

  MapPortrait(PortraitSetup setup) {
    this.setup = setup;
    model = setup.model;
    run = setup.settings.run();
    draft = setup.context.isDraft();
  }

  Result result() {
    List<Cloud> clouds = clouds();
    List<PortraitCurve> orbits = setup.starts.stream().map(this::firstSteps).toList();
    var least = new double[setup.size];
    for (Cloud cloud : clouds) {
      Arrays.setAll(least, i -> Math.min(least[i], cloud.fate.attractor().min()[i]));
    }
    return Result.of(
            cycles(clouds),
            setup.equilibriumTable(),
            attractors(clouds),
            PortraitCurve.table(model, orbits))
        .withFigures(new MapFigures(setup, clouds, orbits).all())
        .withFindings(findings)
        .withFindings(setup.findings())
        .withWarnings(Populations.negative(model, least));
  }

  private List<Fate> follow(List<double[]> starts, int keep) {
    List<Launch> launches =
        IntStream.range(0, starts.size())
            .mapToObj(k -> new Launch(model.values(), starts.get(k), k))
            .toList();
    OrbitPlan.Effort effort =
        draft
            ? OrbitPlan.Effort.DRAFT
            : keep > 0 ? OrbitPlan.Effort.SINGLE : OrbitPlan.Effort.SWEEP;
    OrbitPlan plan = OrbitPlan.of(run, effort).classifying(keep);
    // Left to itself, the engine would end a chaotic orbit before it has filled its attractor.
    plan = keep > 0 && run.steps().isEmpty() ? plan.lasting(OptionalDouble.of(keep)) : plan;
    return OrbitEngines.of(model, plan, setup.context).follow(launches);
  }

  private List<Cloud> clouds() {
    var starts = new ArrayList<>(setup.starts.stream().map(Model::start).toList());
    starts.addAll(setup.seeds(setup.settings.orbits().orElse(draft ? 0 : 24)));
    List<Fate> first = follow(starts, 0);
    var origins = new ArrayList<double[]>();
    for (Fate fate : DistinctAttractors.of(first, Scales.of(setup.window.occupied()))) {
      int place =
          IntStream.range(0, first.size())
              .filter(k -> first.get(k).equals(fate))
              .findFirst()
              .orElseThrow();
      boolean isGiven = place < setup.starts.size();
      boolean attracts = fate.regime() != Regime.UNDECIDED && !fate.unstable();
      if (!fate.diverged() && (isGiven || attracts) && origins.size() < MOST_ATTRACTORS) {
        origins.add(starts.get(place));
      }
    }
    for (int k = 0; k < setup.starts.size(); k++) {
      if (first.get(k).diverged()) {
        findings.add("The orbit from " + Words.state(model, starts.get(k)) + " diverges.");
      }
    }
    long wanted = draft ? 2000 : run.steps().orElse(setup.size == 1 ? 2000 : 20_000);
    int keep = (int) Math.min(wanted, MOST_NUMBERS / setup.size / Math.max(1, origins.size()));
    var clouds = new ArrayList<Cloud>();
    List<Fate> fates = follow(origins, keep);
    for (int k = 0; k < fates.size(); k++) {
      Fate fate = fates.get(k);
      if (!fate.diverged()) {
        List<double[]> points = List.of(Matrices.transposed(fate.attractor().samples()));
        int repeated = fate.loops() > 0 ? Math.max(0, points.size() - fate.loops()) : 0;
        clouds.add(
            new Cloud(
                (fate.unstable() ? "unstable " : "") + name(fate),
                fate,
                points.subList(repeated, points.size())));
        findings.add(sentence(clouds.getLast(), origins.get(k)));
      }
    }
    return clouds;
  }

  private static String name(Fate fate) {
    return switch (fate.regime()) {
      case FIXED -> "fixed point";
      case PERIODIC -> fate.loops() + "-cycle";
      case QUASIPERIODIC -> "quasiperiodic attractor";
      case CHAOTIC -> "chaotic attractor";
      case NOISY -> "noisy attractor";
      case OSCILLATING -> "oscillation";
      case HETEROCLINIC -> "heteroclinic cycle";
      case DIVERGED, UNDECIDED -> "undecided orbit";
    };
  }

  private String sentence(Cloud cloud, double[] start) {
    String orbit = "The orbit from " + Words.state(model, start);
    if (cloud.fate.regime() == Regime.UNDECIDED) {
      return orbit + " has not settled. Try a longer --transient.";
    }
    String where =
        cloud.fate.regime() == Regime.FIXED
            ? " at " + Words.state(model, cloud.points.getFirst())
            : "";
    boolean seen = cloud.points.stream().anyMatch(point -> setup.outside(point) <= 1e-12);
    return orbit + " ends on the " + cloud.name + where + (seen ? "." : ", outside the window.");
  }

  private PortraitCurve firstSteps(Model start) {
    var few =
        new RunSettings(
            OptionalDouble.empty(),
            OptionalLong.of(FIRST_STEPS),
            OptionalDouble.empty(),
            run.seed(),
            run.solver());
    Trace trace =
        OrbitEngines.of(model, OrbitPlan.of(few, OrbitPlan.Effort.SINGLE), setup.context)
            .trace(Launch.of(model).from(start.start()));
    double[][] states = Matrices.transposed(trace.states());
    return new PortraitCurve(
        "orbit",
        PortraitCurve.ORBIT,
        IntStream.range(0, states.length).mapToObj(k -> Vectors.join(states[k], k)).toList());
  }

  private Table cycles(List<Cloud> clouds) {
    TableBuilder table =
        Table.builder("cycles")
            .integers("period")
            .texts("stability")
            .numbers("multiplier")
            .states(model);
    for (Cloud cloud : clouds) {
      if (cloud.fate.regime() != Regime.PERIODIC) {
        continue;
      }
      table.row().set("period", cloud.fate.loops()).setStates(cloud.points.getFirst());
      if (setup.autonomous && cloud.points.size() == cloud.fate.loops()) {
        double[][] product = Matrices.identity(setup.size);
        for (double[] point : cloud.points) {
          product = Matrices.times(setup.deterministic.jacobian(point, 0), product);
        }
        var multipliers = Eigenvalues.of(product, ModelKind.MAP);
        table
            .set("stability", Stability.of(multipliers, ModelKind.MAP).word())
            .set("multiplier", multipliers.getFirst().abs());
      }
    }
    return table.build();
  }

  private Table attractors(List<Cloud> clouds) {
    TableBuilder table = Table.builder("attractor").integers("id").texts("regime").states(model);
    for (int k = 0; k < clouds.size(); k++) {
      String regime = clouds.get(k).fate.regime().word();
      for (double[] point : clouds.get(k).points) {
        table.row().set("id", k + 1).set("regime", regime).setStates(point);
      }
    }
    return table.build();
  }
}
