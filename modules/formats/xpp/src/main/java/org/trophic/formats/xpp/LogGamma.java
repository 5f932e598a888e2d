package org.trophic.formats.xpp;

import static org.trophic.language.derive.Nodes.ONE;
import static org.trophic.language.derive.Nodes.ZERO;
import static org.trophic.language.syntax.Operator.ADD;
import static org.trophic.language.syntax.Operator.DIVIDE;
import static org.trophic.language.syntax.Operator.GREATER;
import static org.trophic.language.syntax.Operator.LESS;
import static org.trophic.language.syntax.Operator.MULTIPLY;
import static org.trophic.language.syntax.Operator.SUBTRACT;

import java.util.List;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Node;

/**
 * XPPAUT's {@code lgamma}, the logarithm of the absolute value of the gamma function, as model
 * text. It stays finite where the gamma function itself overflows, past 171.
 *
 * <p>Method: Stirling's series from 100 on, where its next term is below rounding, and the
 * reflection formula from 0 down, which gives infinity at the poles.
 */
final class LogGamma {
  private static final Node X = new Node.Name("a");
  private static final List<String> PARAMETERS = List.of("a");

  private LogGamma() {}

  static Node of(Node argument, OdeNames names) {
    Node angle = new Node.Pi().join(MULTIPLY, Node.apply(Op.MOD, X, ONE));
    Node reflected =
        log(new Node.Pi().join(DIVIDE, Node.apply(Op.SIN, angle)))
            .join(SUBTRACT, ofPositive(ONE.join(SUBTRACT, X), names));
    Node body = Node.apply(Op.IF, X.join(GREATER, ZERO), ofPositive(X, names), reflected);
    return names.callHelper("lgamma", PARAMETERS, body, argument);
  }

  private static Node ofPositive(Node argument, OdeNames names) {
    Node stirling =
        X.join(SUBTRACT, number(0.5))
            .join(MULTIPLY, log(X))
            .join(SUBTRACT, X)
            .join(ADD, log(number(2).join(MULTIPLY, new Node.Pi())).join(DIVIDE, number(2)))
            .join(ADD, ONE.join(DIVIDE, number(12).join(MULTIPLY, X)))
            .join(SUBTRACT, inverse(360, 3))
            .join(ADD, inverse(1260, 5));
    Node body =
        Node.apply(Op.IF, X.join(LESS, number(100)), log(Node.apply(Op.GAMMA, X)), stirling);
    return names.callHelper("lgamma_positive", PARAMETERS, body, argument);
  }

  private static Node inverse(int factor, int power) {
    return ONE.join(DIVIDE, number(factor).join(MULTIPLY, new Node.Power(X, number(power))));
  }

  private static Node log(Node operand) {
    return Node.apply(Op.LOG, operand);
  }

  private static Node number(double value) {
    return new Node.Numeral(value);
  }
}
