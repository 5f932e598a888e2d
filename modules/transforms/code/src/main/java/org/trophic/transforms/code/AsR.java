package org.trophic.transforms.code;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Transform;

/** Writes a script for deSolve's {@code ode}. */
@ServiceProvider(service = Transform.class, position = 210)
public final class AsR extends CodeTransform {
  private static final Syntax SYNTAX =
      new Syntax(
          "#",
          "%s <- %s",
          "^",
          "!=",
          "(%s)",
          AsR::call,
          Syntax.reserving(
              """
              if else repeat while function for next break in TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_
              NA_character_ NA_complex_ T F
              """));

  @Override
  public String id() {
    return "r";
  }

  @Override
  public String title() {
    return "R code";
  }

  private static String call(Op op) {
    return switch (op) {
      case IF -> "(if (%s) %s else %s)";
      case MOD -> "((%s) %%%% (%s))";
      case POLYGAMMA -> "psigamma(%2$s, %1$s)";
      default -> Syntax.usualCall(op);
    };
  }

  @Override
  String code(Model model) {
    var program =
        new Program(
            model,
            SYNTAX,
            i -> "state[[" + (i + 1) + "]]",
            name -> "parameters[[\"" + name + "\"]]");
    return """
    %s

    START <- c(%s)
    PARAMETERS <- c(%s)

    %s <- function(t, state, parameters = PARAMETERS) {
    %s
    }

    jacobian <- function(t, state, parameters = PARAMETERS) {
        result <- matrix(0, %6$s, %6$s)
    %7$s
        result
    }

    %8$s%9$s\
    """
        .formatted(
            program.heading(
                program.isMap()
                    ? "simulate_model(100) gives a row for each step from 0 to 100."
                    : "simulate_model(seq(0, 100, 0.1)) gives a row for each time."),
            program.starts("%s = %s"),
            program.parameters("%s = %s"),
            program.function(),
            program.rightSides(values -> vector(values, !program.isMap())),
            program.size(),
            program.jacobian((row, column, value) ->
                "result[%s, %s] <- %s".formatted(row + 1, column + 1, value)),
            model.outputs().isEmpty()
                ? ""
                : "outputs <- function(t, state, parameters = PARAMETERS) {\n"
                    + program.outputs(values -> vector(values, false))
                    + "\n}\n\n",
            program.isMap()
                ? """
                simulate_model <- function(steps, start = START, parameters = PARAMETERS) {
                    orbit <- matrix(start, steps + 1, length(start), byrow = TRUE, dimnames = list(NULL, names(START)))
                    for (t in seq_len(steps)) orbit[t + 1, ] <- step(t - 1, orbit[t, ], parameters)
                    cbind(time = 0:steps, orbit)
                }
                """
                : """
                simulate_model <- function(times, start = START, parameters = PARAMETERS) {
                    deSolve::ode(start, times, rates, parameters, jacfunc = jacobian, jactype = "fullusr",
                                 rtol = 1e-10, atol = %s, maxsteps = 1e6)
                }
                """
                    .formatted(program.absoluteTolerance()));
  }

  /** deSolve takes the rates as the first item of a list. */
  private static List<String> vector(List<String> values, boolean inList) {
    return List.of(inList ? "list(c(" : "c(", Program.listed(values), inList ? "))" : ")");
  }
}
