package org.trophic.observations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.internal.Inputs;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Warning;
import org.trophic.orbits.RunSettings;
import org.trophic.quantities.Quantity;

/**
 * A table matched to a model, with its times in the model's units.
 *
 * @param file the table's name
 * @param origin the time or date of t = 0, as the data would write it
 * @param findings how the columns were matched
 */
public record Dataset(
    String file,
    List<Treatment> treatments,
    String origin,
    List<String> findings,
    List<Warning> warnings) {
  private record Key(
      String text, List<String> inputs, DataSettings settings, Optional<String> by) {}

  /** The table that was read last, since each chunk and each move of a slider asks for it again. */
  private static volatile Map.@Nullable Entry<Key, Dataset> last;

  /**
   * Reads the data of a run.
   *
   * @param by the column whose values divide the rows into treatments
   * @return nothing if there is no file
   * @throws InputException if the table does not fit the model, or the model has inputs and there
   *     is no file
   */
  public static Optional<Dataset> of(Model model, DataSettings settings, Optional<String> by) {
    if (settings.data().isEmpty()) {
      List<String> inputs = Inputs.of(model);
      if (!inputs.isEmpty()) {
        throw new InputException(
            "%s takes the input %s from data. Give --data FILE, with a column of that name."
                .formatted(model.name(), String.join(" and ", inputs)));
      }
      return Optional.empty();
    }
    var key = new Key(model.text(), Inputs.of(model), settings, by);
    Map.Entry<Key, Dataset> known = last;
    if (known == null || !known.getKey().equals(key)) {
      known = Map.entry(key, new DatasetReader(model, settings, by).read());
      last = known;
    }
    return Optional.of(known.getValue());
  }

  /** Returns a model with its inputs taken from the data of a run, if it has any. */
  public static Model driven(Model model, DataSettings settings) {
    return of(model, settings, Optional.empty())
        .map(data -> data.treatments().getFirst().inputs().drive(model))
        .orElse(model);
  }

  /** Returns some features, and inputs. */
  public static Feature[] withInputs(Feature... features) {
    return Stream.concat(Stream.of(features), Stream.of(Feature.INPUTS))
        .distinct()
        .toArray(Feature[]::new);
  }

  /** Returns the observed quantities. */
  public List<Quantity> observed() {
    return treatments.getFirst().series().stream().map(Series::quantity).toList();
  }

  /** Returns the last time of any observation or input. */
  public double end() {
    return treatments.stream().mapToDouble(Treatment::end).max().orElseThrow();
  }

  /**
   * Returns a run that begins at time 0 and lasts as long as the data, unless it says otherwise.
   */
  public RunSettings covered(RunSettings run, ModelKind kind) {
    boolean open =
        run.steps().isEmpty() && run.time().isEmpty() && run.dropped().isEmpty() && end() > 0;
    return new RunSettings(
        OptionalDouble.of(run.dropped().orElse(0)),
        open && kind == ModelKind.MAP ? OptionalLong.of((long) Math.ceil(end())) : run.steps(),
        open && kind == ModelKind.FLOW ? OptionalDouble.of(end()) : run.time(),
        run.seed(),
        run.solver());
  }

  /** Returns the axis of time, which names the origin unless that is zero. */
  public Axis timeAxis() {
    return origin.equals("0") ? Axis.time() : Axis.of(Axis.Role.TIME, "t", "time since " + origin);
  }
}
