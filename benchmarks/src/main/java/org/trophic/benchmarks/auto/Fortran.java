package org.trophic.benchmarks.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;

/** Writes a model as the subroutines that AUTO links with, exact derivatives included. */
final class Fortran {
  @SuppressWarnings("InlineFormatString")
  private static final String FILE =
      """
      subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
        implicit none
        integer :: ndim, icp(*), ijac
        double precision :: u(ndim), par(*), f(ndim), dfdu(ndim, ndim), dfdp(ndim, *), w(%d)
      %send subroutine
      subroutine stpnt
      end subroutine
      subroutine bcnd
      end subroutine
      subroutine icnd
      end subroutine
      subroutine fopt
      end subroutine
      subroutine pvls
      end subroutine
      """;

  private final Map<Expr, String> names = new HashMap<>();
  private final StringBuilder body = new StringBuilder();

  private Fortran() {}

  /** Returns the source, in which the varied parameters come first and the others are numbers. */
  static String of(Model model, List<String> varied) {
    var writer = new Fortran();
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    List<Expr> free = varied.stream().map(Expr::variable).toList();
    for (Variable parameter : model.parameters()) {
      int place = varied.indexOf(parameter.name());
      writer.names.put(
          parameter.expr(),
          place < 0 ? number(model.value(parameter.name())) : "par(" + (place + 1) + ")");
    }
    for (int i = 0; i < states.size(); i++) {
      writer.names.put(states.get(i), "u(" + (i + 1) + ")");
    }
    writer.assign("f", model.equations(), 0);
    writer.body.append("  if (ijac == 0) return\n");
    writer.assign("dfdu", Graphs.jacobian(model.equations(), states), states.size());
    writer.body.append("  if (ijac == 1) return\n");
    writer.assign("dfdp", Graphs.jacobian(model.equations(), free), free.size());
    return FILE.formatted(writer.names.size(), writer.body);
  }

  private void assign(String array, List<Expr> values, int columns) {
    for (Expr node : Graphs.nodes(values)) {
      if (!names.containsKey(node)) {
        String name = "w(" + (names.size() + 1) + ")";
        body.append("  ").append(name).append(" = ").append(formula(node)).append('\n');
        names.put(node, name);
      }
    }
    for (int k = 0; k < values.size(); k++) {
      String place =
          columns == 0 ? Integer.toString(k + 1) : (k / columns + 1) + ", " + (k % columns + 1);
      body.append("  %s(%s) = %s\n".formatted(array, place, names.get(values.get(k))));
    }
  }

  private String formula(Expr node) {
    var in = new ArrayList<String>();
    node.operands().forEach(operand -> in.add(Objects.requireNonNull(names.get(operand))));
    return switch (node.op()) {
      case CONSTANT -> number(node.value());
      case ADD -> String.join(" + ", in);
      case SUBTRACT -> String.join(" - ", in);
      case MULTIPLY -> String.join(" * ", in);
      case DIVIDE -> String.join(" / ", in);
      case NEGATE -> "-" + in.getFirst();
      case POWER -> String.join(" ** ", in);
      case EXP, LOG, SQRT, SIN, COS, TAN, SINH, COSH, TANH -> node.op() + "(" + in.getFirst() + ")";
      default -> throw new IllegalArgumentException("No Fortran for " + node.op());
    };
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "(%.17e)", value).replace('e', 'd');
  }
}
