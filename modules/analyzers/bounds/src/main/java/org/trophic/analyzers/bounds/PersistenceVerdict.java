package org.trophic.analyzers.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.trophic.analyzers.bounds.BoundaryAttractors.Resident;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.sweeps.DistinctAttractors;

/**
 * Decides whether each species persists, from the orbits of positive initial states and the
 * attractors on the boundary.
 */
record PersistenceVerdict(
    Model model,
    List<Fate> fates,
    BitSet drained,
    BoundaryAttractors boundary,
    double[] scales,
    ProvedFacts proved) {
  /** A rate within this many of its standard errors of zero decides nothing. */
  private static final double ERRORS = 4;

  /**
   * An orbit that has not settled, and is this low relative to its scale, may be on its way to
   * zero.
   */
  private static final double LOW = 1e-3;

  private List<Fate> bounded() {
    return fates.stream().filter(fate -> !fate.diverged()).toList();
  }

  private double lower(int state) {
    return bounded().stream()
        .mapToDouble(f -> f.attractor().lost()[state] ? 0 : f.attractor().min()[state])
        .min()
        .orElse(Double.NaN);
  }

  private double upper(int state) {
    return bounded().stream()
        .mapToDouble(f -> f.attractor().lost()[state] ? 0 : f.attractor().max()[state])
        .max()
        .orElse(Double.NaN);
  }

  /**
   * Returns whether a state stays away from zero from every positive start, if that can be decided.
   */
  private Optional<Boolean> persists(int state) {
    if (proved.isPermanent()) {
      return Optional.of(true);
    }
    List<Resident> without =
        boundary.residents().stream().filter(each -> each.absent().get(state)).toList();
    if (lower(state) < 0
        || bounded().stream().anyMatch(fate -> vanishes(fate, state))
        || drained.get(state)
        || without.stream().anyMatch(PersistenceVerdict::resistsInvasion)) {
      return Optional.of(false);
    }
    boolean sinking =
        fates.stream()
            .anyMatch(f ->
                f.diverged()
                    || (f.regime() == Regime.UNDECIDED
                        && f.attractor().min()[state] < LOW * scales[state]));
    boolean repelled =
        boundary.whole() && without.stream().allMatch(PersistenceVerdict::isInvadable);
    // With no invariant face to invade, a minimum of zero may be underflow or a true return to
    // zero.
    boolean unexplained = lower(state) == 0 && without.isEmpty();
    return repelled && !unexplained && !sinking && !fates.isEmpty()
        ? Optional.of(true)
        : Optional.empty();
  }

  private static boolean vanishes(Fate fate, int state) {
    return fate.attractor().lost()[state]
        || (fate.regime() == Regime.HETEROCLINIC && fate.attractor().min()[state] == 0);
  }

  private static boolean resistsInvasion(Resident resident) {
    return resident.absent().stream().allMatch(i -> resident.rates()[i] < -margin(resident, i));
  }

  private static boolean isInvadable(Resident resident) {
    return resident.absent().stream().anyMatch(i -> resident.rates()[i] > margin(resident, i));
  }

  private static double margin(Resident resident, int state) {
    return resident.negligible()[state] + ERRORS * resident.errors()[state];
  }

  private int[] species() {
    return IntStream.range(0, scales.length).filter(i -> !model.states().get(i).isLag()).toArray();
  }

  /**
   * If a proof shows that some species is lost and the orbits show none, each of them is in doubt.
   */
  private Optional<Boolean> reported(int state) {
    boolean unexplained =
        proved.permanent().equals(Optional.of(false))
            && IntStream.of(species()).noneMatch(i -> persists(i).equals(Optional.of(false)));
    return unexplained ? Optional.empty() : persists(state);
  }

  Result result() {
    TableBuilder bounds =
        Table.builder("bounds")
            .texts("variable")
            .numbers("lower", "upper")
            .booleans("persists")
            .numbers("proved_upper");
    var lost = new ArrayList<String>();
    var open = new ArrayList<String>();
    for (int i : species()) {
      String name = model.states().get(i).name();
      bounds
          .row()
          .set("variable", name)
          .set("lower", lower(i))
          .set("upper", upper(i))
          .set("proved_upper", proved.upper().getOrDefault(name, Double.NaN));
      reported(i).ifPresentOrElse(stays -> bounds.set("persists", stays), () -> open.add(name));
      persists(i).filter(stays -> !stays).ifPresent(_ -> lost.add(name));
    }
    List<Fate> attractors =
        DistinctAttractors.of(
            bounded().stream().filter(fate -> fate.regime() != Regime.UNDECIDED).toList(), scales);
    int diverged = fates.size() - bounded().size();
    long undecided = fates.stream().filter(fate -> fate.regime() == Regime.UNDECIDED).count();
    TableBuilder verdict =
        Table.builder("verdict")
            .booleans("permanent", "one_attractor")
            .integers("attractors", "starts", "diverged", "undecided")
            .booleans("proved")
            .row();
    verdict
        .set("attractors", attractors.size())
        .set("starts", fates.size())
        .set("diverged", diverged)
        .set("undecided", (double) undecided);
    if (!lost.isEmpty() || diverged > 0 || open.isEmpty()) {
      verdict.set("permanent", lost.isEmpty() && diverged == 0);
    }
    proved.permanent().ifPresent(permanent -> verdict.set("permanent", permanent));
    verdict.set("proved", proved.permanent().isPresent());
    boolean one = attractors.size() == 1 && diverged == 0;
    if ((undecided == 0 && !fates.isEmpty()) || attractors.size() > 1 || diverged > 0) {
      verdict.set("one_attractor", one);
    }
    if (proved.globallyStable()) {
      verdict.set("one_attractor", true);
    }
    var warnings =
        new ArrayList<>(
            Populations.negative(
                model, IntStream.range(0, scales.length).mapToDouble(this::lower).toArray()));
    for (int i : species()) {
      if (drained.get(i) && lower(i) > 0) {
        warnings.add(
            new Warning(
                "through-zero",
                "From a small enough initial value, "
                    + model.states().get(i).name()
                    + " passes through zero. Its bounds do not show this."));
      }
    }
    if (diverged > 0) {
      warnings.add(
          new Warning(
              "diverged",
              diverged
                  + " of "
                  + fates.size()
                  + " orbits diverged. The bounds are those of the others."));
    }
    if (undecided > 0) {
      warnings.add(
          new Warning(
              "undecided",
              undecided
                  + " of "
                  + fates.size()
                  + " orbits had not settled, so the bounds may be too wide or too narrow. Try a"
                  + " longer --transient."));
    }
    return Result.of(bounds.build(), invasion(), verdict.build())
        .withFigures(List.of(figure()))
        .withFindings(
            List.of(
                headline(lost, open, diverged),
                ends(attractors, fates.size() - undecided, diverged),
                proved.permanent().isPresent()
                    ? "The verdict on permanence is proved, and prove gives the argument. The ranges are those of the orbits that were tried."
                    : "This is numerical evidence from the initial states that were tried, and not a proof."))
        .withWarnings(warnings);
  }

  private String ends(List<Fate> attractors, long settled, int diverged) {
    if (attractors.isEmpty()) {
      return diverged > 0
          ? "No orbit settled, and " + diverged + " diverged."
          : "No orbit settled. Try a longer --transient.";
    }
    int ways = attractors.size() + Integer.signum(diverged);
    return ways == 1
        ? "All "
            + settled
            + " orbits that settled reached one attractor ("
            + attractors.getFirst().describe(model)
            + ")."
        : "The " + settled + " orbits that settled have " + ways + " different outcomes.";
  }

  private String headline(List<String> lost, List<String> open, long diverged) {
    if (proved.permanent().isPresent() && lost.isEmpty()) {
      return proved.isPermanent()
          ? "The model is permanent: every species stays bounded and away from zero."
          : "The model is not permanent, although no orbit that was tried lost a species.";
    }
    if (!lost.isEmpty()) {
      return "The model is not permanent: from some positive initial states, "
          + Words.names(lost)
          + (lost.size() == 1 ? " does" : " do")
          + " not stay above zero.";
    }
    if (diverged > 0) {
      return "The model is not permanent: some orbits are not bounded.";
    }
    return open.isEmpty()
        ? "The model appears permanent: every species stays bounded and away from zero."
        : "No species was lost, but the evidence does not settle whether "
            + Words.names(open)
            + " can be.";
  }

  private Table invasion() {
    TableBuilder table =
        Table.builder("invasion")
            .integers("attractor")
            .texts("residents", "regime")
            .states(model)
            .texts("invader")
            .numbers("rate", "error");
    int number = 0;
    for (Resident resident : boundary.residents()) {
      number++;
      var present = new StringJoiner(" ");
      IntStream.of(species())
          .filter(i -> !resident.absent().get(i))
          .forEach(i -> present.add(model.states().get(i).name()));
      for (int i : IntStream.of(species()).filter(resident.absent()::get).toArray()) {
        table
            .row()
            .set("attractor", number)
            .set("residents", present.toString())
            .set("regime", resident.regime().word());
        table
            .setStates(resident.fate().point())
            .set("invader", model.states().get(i).name())
            .set("rate", resident.rates()[i])
            .set("error", Double.isNaN(resident.rates()[i]) ? Double.NaN : resident.errors()[i]);
      }
    }
    return table.build();
  }

  /** Draws the long-run range of each orbit, as a bar for each species. */
  private Figure figure() {
    var layers = new ArrayList<Layer>();
    int[] species = species();
    for (int k = 0; k < species.length; k++) {
      int i = species[k];
      Variable state = model.states().get(i);
      double[] place = {k + 1, k + 1};
      double[] ends = {lower(i), upper(i)};
      Look look =
          Look.plain()
              .coloured(k)
              .labelled(species.length <= 12 ? (state.label() + " " + state.name()).strip() : "");
      layers.add(Layer.line(place, ends).with(look.with(Look.Weight.STRONG)));
      layers.add(Layer.points(place, ends).with(look.with(Look.Marker.FILLED)));
    }
    Axis which =
        Axis.of(Axis.Role.QUANTITY, "", "species").within(new Range(0, species.length + 1));
    return Figure.of(
        "bounds",
        "Long-run bounds",
        which,
        Axis.of(Axis.Role.QUANTITY, "", "long-run range"),
        layers);
  }
}
