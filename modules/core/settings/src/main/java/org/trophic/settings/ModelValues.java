package org.trophic.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.text.CanonicalNames;

/** The options {@code set} and {@code start}, which change a model's values. */
public final class ModelValues {
  /** The option that sets parameters. */
  public static final String SET = "set";

  /** The option that sets start values. */
  public static final String START = "start";

  private ModelValues() {}

  /**
   * Returns the model with the parameters of texts like {@code a=1,b=2}.
   *
   * @throws InputException if a name is unknown or given twice, or a value is not a number
   */
  public static Model set(Model model, List<String> texts) {
    Model changed = model;
    var seen = new HashSet<String>();
    for (String text : texts) {
      try {
        for (Assignment each : Assignment.parseAll(text, "a=1,b=2")) {
          String name = once(each.parameter(model).name(), seen);
          changed = changed.with(name, OptionNumbers.real(each.value()));
        }
      } catch (InputException e) {
        throw Assignment.fault(SET, text, e);
      }
    }
    return changed;
  }

  /**
   * Splits texts like {@code a=1,b=2} into single assignments, by whether they name something that
   * the model lacks.
   */
  public static Map<Boolean, List<String>> byNovelty(Model model, List<String> texts) {
    List<String> known = model.parameters().stream().map(Variable::name).toList();
    var groups = new HashMap<Boolean, List<String>>();
    for (String text : texts) {
      try {
        for (Assignment each : Assignment.parseAll(text, "a=1,b=2")) {
          groups
              .computeIfAbsent(
                  !known.contains(CanonicalNames.canonical(each.name())), _ -> new ArrayList<>())
              .add(each.name() + "=" + each.value());
        }
      } catch (InputException e) {
        throw Assignment.fault(SET, text, e);
      }
    }
    return groups;
  }

  /**
   * Returns the model with the start values of texts like {@code x=0.1,y=0.2}.
   *
   * @throws InputException if a name is unknown or given twice, or a value is not a number
   */
  public static Model start(Model model, List<String> texts) {
    Model changed = model;
    var seen = new HashSet<String>();
    var lags = new LinkedHashMap<String, Double>();
    for (String text : texts) {
      try {
        for (Assignment each : Assignment.parseAll(text, "x=0.1,y=0.2")) {
          String name = once(each.state(model).name(), seen);
          if (each.state(model).isLag()) {
            lags.put(name, OptionNumbers.real(each.value()));
          } else {
            changed = changed.withStart(name, OptionNumbers.real(each.value()));
          }
        }
      } catch (InputException e) {
        throw Assignment.fault(START, text, e);
      }
    }
    // A state's start also sets its lags, so a lag's own value comes last, wherever it was typed.
    double[] start = changed.start();
    for (var lag : lags.entrySet()) {
      start[model.stateIndex(lag.getKey())] = lag.getValue();
    }
    return lags.isEmpty() ? changed : changed.withStart(start);
  }

  static String once(String name, Set<String> seen) {
    if (!seen.add(name)) {
      throw new InputException(name + " is given twice.");
    }
    return name;
  }
}
