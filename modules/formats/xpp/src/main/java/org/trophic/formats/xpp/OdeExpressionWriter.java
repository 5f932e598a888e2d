package org.trophic.formats.xpp;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.language.syntax.Vocabulary;
import org.trophic.text.NumberText;

/**
 * Writes expressions in XPPAUT's grammar, where a comparison binds like a power and a minus sign
 * may only open a formula or a bracket. XPPAUT overruns its buffers on a long formula, so parts of
 * one are given names until it fits.
 */
final class OdeExpressionWriter {
  /** XPPAUT has room for 1024 tokens, and a digit with its operator takes four. */
  private static final int LONGEST = 400;

  /** In an event or a function it has room for 256 characters, and as many instructions. */
  private static final int LONGEST_IN_EVENT = 240;

  /** Its stack holds 200 values, for a formula and all the functions that it calls. */
  private static final int DEEPEST = 190;

  private static final Pattern TOKEN = Pattern.compile("\\d[\\d.]*+(?:e-?\\d++)?|\\w++|.");

  /** A formula, how tightly it binds, and how many values it puts on XPPAUT's stack. */
  private record Formula(String text, Level level, int depth) {
    String within(Level needed) {
      return level.compareTo(needed) < 0 || text.startsWith("-") ? "(" + text + ")" : text;
    }
  }

  private final WrittenNames names;
  private final boolean inEvent;
  private final UnaryOperator<String> define;
  private final Map<Expr, Formula> written = new HashMap<>();
  private final Set<Expr> guardedRoots = new HashSet<>();

  /**
   * Prepares to write the formulas of equations, or those of events.
   *
   * @param define defines a part of a long formula, and returns what stands for it
   */
  OdeExpressionWriter(WrittenNames names, boolean inEvent, UnaryOperator<String> define) {
    this.names = names;
    this.inEvent = inEvent;
    this.define = define;
  }

  String write(Expr expr) {
    var pending = new ArrayDeque<>(List.of(expr));
    while (!pending.isEmpty()) {
      Expr top = pending.getFirst();
      List<Expr> missing =
          top.operands().stream().filter(operand -> !written.containsKey(operand)).toList();
      missing.reversed().forEach(pending::addFirst);
      if (missing.isEmpty() && !written.containsKey(pending.removeFirst())) {
        written.put(top, fitted(top));
      }
    }
    return of(expr).text();
  }

  /** Has these roots take a negative argument for 0. */
  void guard(Set<Expr> roots) {
    guardedRoots.addAll(roots);
  }

  /** Has later formulas use a name in place of an expression. */
  void name(Expr expr, String name) {
    written.put(expr, new Formula(name, Level.ATOM, inEvent ? of(expr).depth() : 1));
  }

  private Formula of(Expr expr) {
    return Objects.requireNonNull(written.get(expr));
  }

  private Formula fitted(Expr node) {
    int depth = 1;
    for (int i = 0; i < node.operands().size(); i++) {
      // A comparison may be written the other way round.
      int below = level(node) == Level.COMPARISON ? 1 : i;
      depth = Math.max(depth, below + of(node.operand(i)).depth());
    }
    if (inEvent && depth > DEEPEST) {
      throw new InputException("A formula of an event is nested too deeply for XPPAUT");
    }
    String text = text(node);
    while (!fits(text)) {
      Expr longest =
          node.operands().stream()
              .max(Comparator.comparingInt(operand -> of(operand).text().length()))
              .orElseThrow();
      name(longest, define.apply(of(longest).text()));
      text = text(node);
    }
    return new Formula(text, level(node), depth);
  }

  private boolean fits(String text) {
    if (!inEvent) {
      return text.length() <= LONGEST;
    }
    int instructions =
        TOKEN
            .matcher(text)
            .results()
            .mapToInt(token -> Character.isDigit(token.group().charAt(0)) ? 3 : 1)
            .sum();
    return Math.max(text.length(), instructions) <= LONGEST_IN_EVENT;
  }

  private static Level level(Expr node) {
    return switch (node.op()) {
      case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> Level.COMPARISON;
      case ADD, SUBTRACT -> Level.SUM;
      case MULTIPLY, DIVIDE, NEGATE -> Level.PRODUCT;
      case CONSTANT -> node.value() < 0 ? Level.PRODUCT : Level.ATOM;
      case POWER -> Level.POWER;
      default -> Level.ATOM;
    };
  }

  /** XPPAUT reads no {@code !=}, and takes any {@code =} inside an event for an assignment. */
  private String text(Expr node) {
    return switch (node.op()) {
      case CONSTANT -> number(node.value());
      case VARIABLE -> names.of(node.name());
      case TIME -> "t";
      case NEGATE -> "-" + of(node.operand(0)).within(Level.PRODUCT);
      case ADD -> chain(node, "+", Level.PRODUCT);
      case SUBTRACT -> chain(node, "-", Level.PRODUCT);
      case MULTIPLY -> chain(node, "*", Level.POWER);
      case DIVIDE -> chain(node, "/", Level.POWER);
      case POWER -> atoms(guardedRoots.contains(node) ? "max(%s,0)^%s" : "%s^%s", node);
      case SQRT ->
          guardedRoots.contains(node) ? atoms("sqrt(max(%s,0))", node) : call("sqrt", node);
      case LESS -> atoms(node.operand(0).op() == Op.CONSTANT ? "%2$s>%1$s" : "%s<%s", node);
      case LESS_OR_EQUAL -> atoms(inEvent ? "not(%s>%s)" : "%s<=%s", node);
      case EQUAL -> atoms(inEvent ? "not((%1$s<%2$s)|(%1$s>%2$s))" : "%s==%s", node);
      case NOT_EQUAL -> atoms(inEvent ? "(%1$s<%2$s)|(%1$s>%2$s)" : "not(%s==%s)", node);
      case IF ->
          "(if(%s)then(%s)else(%s))"
              .formatted(node.operands().stream().map(each -> of(each).text()).toArray());
      case FLOOR -> call("flr", node);
      case LOG -> call("ln", node);
      // lgamma is that of the absolute value, and below 0 gamma has the sign of sin(pi x).
      case GAMMA -> atoms("(exp(lgamma(%1$s))*(if(%1$s>0)then(1)else(sign(sin(pi*%1$s)))))", node);
      case MOD ->
          node.operand(1).op() == Op.CONSTANT && node.operand(1).value() > 0
              ? call("mod", node)
              : atoms("(%1$s-%2$s*flr(%1$s/%2$s))", node);
      case POLYGAMMA -> throw new InputException("XPPAUT has no polygamma function");
      default -> call(Vocabulary.nameOf(node.op()), node);
    };
  }

  /** XPPAUT has no word for infinity in a formula, but reads a number that overflows as that. */
  private static String number(double value) {
    if (Double.isNaN(value)) {
      throw new InputException("The model holds an undefined number, which XPPAUT cannot read");
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "1e999" : "-1e999";
    }
    return value == Math.PI ? "pi" : NumberText.WIDE.exact(value);
  }

  private String chain(Expr node, String sign, Level tighter) {
    Formula left = of(node.operand(0));
    return (left.level().compareTo(level(node)) >= 0 ? left.text() : left.within(Level.ATOM))
        + sign
        + of(node.operand(1)).within(tighter);
  }

  private String atoms(String form, Expr node) {
    return form.formatted(
        node.operands().stream().map(operand -> of(operand).within(Level.ATOM)).toArray());
  }

  private String call(String function, Expr node) {
    return node.operands().stream()
        .map(operand -> of(operand).text())
        .collect(joining(",", function + "(", ")"));
  }
}
