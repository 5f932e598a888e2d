package org.trophic.formats.xpp;

import java.util.List;

/**
 * Something that an {@code .ode} file declares.
 *
 * @param role what it is
 * @param name its name in the model, spelled as where it is declared
 * @param place its name in the file
 * @param body its formula or value, which may be empty
 * @param arguments a function's arguments
 * @param order how many things were declared before it
 */
record Symbol(Role role, String name, Span place, Span body, List<Span> arguments, int order) {
  enum Role {
    STATE,
    PARAMETER,
    NUMBER,
    /** Computed from the parameters, after an exclamation mark. */
    DERIVED,
    /** Computed at each step, in the order of the file. */
    FIXED,
    FUNCTION,
    WIENER,
    AUX
  }

  boolean isConstant() {
    return role == Role.PARAMETER || role == Role.NUMBER || role == Role.DERIVED;
  }
}
