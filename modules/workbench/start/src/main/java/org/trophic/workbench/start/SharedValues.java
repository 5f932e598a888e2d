package org.trophic.workbench.start;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;

/**
 * The values that mean the same in a derived model as in its source, and so can be copied by name.
 * A name alone does not tell: a dimensionless form keeps names for rescaled quantities, and a model
 * of individuals keeps them for counts. Such values reach the derived model by deriving it again.
 */
enum SharedValues {
  NONE,
  PARAMETERS,
  PARAMETERS_AND_STARTS;

  /** Compares a model with what a transform made of it. */
  static SharedValues between(Model source, Model derived) {
    if (!source.parameters().stream().allMatch(each -> sameValue(source, derived, each.name()))) {
      return NONE;
    }
    // A count is a whole number, even where it happens to equal the density that it stands for.
    return !derived.features().contains(Feature.RATES)
            && source.states().stream().allMatch(each -> sameStart(source, derived, each.name()))
        ? PARAMETERS_AND_STARTS
        : PARAMETERS;
  }

  /** Returns the model to derive from: the declared one, with the values that cannot be copied. */
  Model toDerive(Model declared, Model present) {
    return switch (this) {
      case NONE -> present;
      case PARAMETERS -> withStarts(declared, present, declared);
      case PARAMETERS_AND_STARTS -> declared;
    };
  }

  /**
   * Copies to a model those shared values of its source that have changed, or all of them if there
   * is no earlier source.
   */
  Model carried(@Nullable Model before, Model now, Model target) {
    return switch (this) {
      case NONE -> target;
      case PARAMETERS -> withParameters(before, now, target);
      case PARAMETERS_AND_STARTS -> withStarts(before, now, withParameters(before, now, target));
    };
  }

  private static Model withParameters(@Nullable Model before, Model now, Model target) {
    Model moved = target;
    for (Variable parameter : now.parameters()) {
      String name = parameter.name();
      if ((before == null || !sameValue(now, before, name)) && has(target.parameters(), name)) {
        moved = moved.with(name, now.value(name));
      }
    }
    return moved;
  }

  private static Model withStarts(@Nullable Model before, Model now, Model target) {
    Model moved = target;
    for (Variable state : now.states()) {
      String name = state.name();
      if ((before == null || !sameStart(now, before, name)) && has(target.states(), name)) {
        moved = moved.withStart(name, start(now, name));
      }
    }
    return moved;
  }

  private static boolean sameValue(Model owner, Model other, String name) {
    return has(other.parameters(), name) && other.value(name) == owner.value(name);
  }

  private static boolean sameStart(Model owner, Model other, String name) {
    return has(other.states(), name) && start(other, name) == start(owner, name);
  }

  private static double start(Model model, String state) {
    return model.start()[model.stateIndex(state)];
  }

  private static boolean has(List<Variable> variables, String name) {
    return variables.stream().anyMatch(variable -> variable.name().equals(name));
  }
}
