package org.trophic.numerics.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

class IntervalTest {
  private static final List<Op> OPS =
      Arrays.stream(Op.values()).filter(op -> op.arity() > 0).toList();
  private static final List<Expr> INPUTS = List.of(Expr.variable("x"), Expr.variable("y"));
  private static final int[] COLUMNS = {0, 1};

  private static double number(Random random) {
    return random.nextInt(4) == 0
        ? random.nextInt(7) - 3
        : random.nextGaussian() * StrictMath.pow(10, random.nextInt(4) - 2);
  }

  private static Interval holding(double value, Random random) {
    double below = random.nextInt(3) == 0 ? 0 : Math.abs(number(random));
    double above = random.nextInt(3) == 0 ? 0 : Math.abs(number(random));
    return new Interval(value - below, value + above);
  }

  @Property(tries = 400, seed = "1")
  void everyOperationEnclosesItsValuesAndItsPreimagesKeepThem(@ForAll long seed) {
    var random = new Random(seed);
    for (int count = 0; count < 20 * OPS.size(); count++) {
      Op op = OPS.get(count % OPS.size());
      double x = op == Op.POLYGAMMA ? random.nextInt(3) : number(random);
      double y = number(random);
      double z = number(random);
      double value = op.apply(x, y, z);
      Interval a = op == Op.POLYGAMMA ? Interval.point(x) : holding(x, random);
      Interval b = holding(y, random);
      if (!Double.isFinite(value)) {
        continue;
      }
      Interval range = Enclosures.of(op, a, b, holding(z, random));
      assertThat(range.contains(value)).as("%s of %s, %s at %s, %s", op, a, b, x, y).isTrue();
      if (op != Op.IF) {
        Interval exact = Enclosures.of(op, Interval.point(x), Interval.point(y), b);
        assertThat(Preimages.first(op, a, b, exact).contains(x))
            .as("%s at %s, %s", op, x, y)
            .isTrue();
        assertThat(Preimages.second(op, a, b, exact).contains(y))
            .as("%s at %s, %s", op, x, y)
            .isTrue();
      }
    }
  }

  @Property(tries = 1000, seed = "2")
  void arithmeticEnclosesTheExactResultWithinOneUnitInTheLastPlace(@ForAll long seed) {
    var random = new Random(seed);
    double x = number(random);
    double y = number(random);
    var a = new BigDecimal(x);
    var b = new BigDecimal(y);
    assertTight(Interval.point(x).plus(Interval.point(y)), a.add(b));
    assertTight(Interval.point(x).times(Interval.point(y)), a.multiply(b));
    if (y != 0) {
      assertTight(Interval.point(x).over(Interval.point(y)), a.divide(b, new MathContext(200)));
    }
  }

  private static void assertTight(Interval found, BigDecimal exact) {
    assertThat(exact).isBetween(new BigDecimal(found.lo()), new BigDecimal(found.hi()));
    assertThat(found.hi()).isLessThanOrEqualTo(Math.nextUp(found.lo()));
  }

  @Property(tries = 3000, seed = "3")
  void narrowingKeepsEveryZeroOfARandomExpression(@ForAll long seed) {
    var random = new Random(seed);
    Expr expr = expression(random, 3);
    double[] point = {random.nextGaussian(), random.nextGaussian()};
    double value = Evaluator.of(List.of(expr), INPUTS).at(point)[0];
    double[] parts = Evaluator.of(Graphs.nodes(List.of(expr)), INPUTS).at(point);
    if (Double.isFinite(value) && Arrays.stream(parts).noneMatch(Double::isInfinite)) {
      // The third unknown is the expression's value, known to within rounding.
      Expr level = Expr.variable("level");
      var function =
          new IntervalFunction(expr.minus(level), List.of(INPUTS.get(0), INPUTS.get(1), level));
      Interval[] at = {Interval.point(point[0]), Interval.point(point[1])};
      Interval exact = new IntervalFunction(expr, INPUTS).value(at, COLUMNS);
      Interval[] box = {holding(point[0], random), holding(point[1], random), exact};

      assertThat(exact.contains(value)).as("%s", expr).isTrue();
      assertThat(function.narrow(box, new int[] {0, 1, 2})).as("%s", expr).isTrue();
      assertThat(box[0].contains(point[0]) && box[1].contains(point[1])).as("%s", expr).isTrue();
    }
  }

  private static Expr expression(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return INPUTS.get(random.nextInt(2));
    }
    Op op = OPS.get(random.nextInt(OPS.size()));
    var operands = new Expr[op.arity()];
    Arrays.setAll(operands, _ -> expression(random, depth - 1));
    operands[0] = op == Op.POLYGAMMA ? Expr.ONE : operands[0];
    return Expr.of(op, operands);
  }
}
