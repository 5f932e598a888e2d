package org.trophic.benchmarks.auto;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Table;
import org.trophic.benchmarks.auto.Program.Label;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;

/**
 * Drives AUTO as a patient user would: from every equilibrium at a few values, then from each fold,
 * Hopf point, period doubling and branch point that it labels. AUTO needs start points, which come
 * from the interval search for equilibria and owe nothing to Trophic's continuation.
 */
final class Session {
  private static final double[] START_FRACTIONS = {0.0137, 0.2571, 0.5093, 0.7417, 0.9871};

  private static final Map<Integer, String> TYPES =
      Map.of(
          1,
          "branch-point",
          2,
          "fold",
          3,
          "hopf",
          5,
          "cycle-fold",
          6,
          "cycle-branch-point",
          7,
          "period-doubling",
          8,
          "torus");
  private static final Map<Integer, String> PLANE_TYPES =
      Map.of(
          -21,
          "bogdanov-takens",
          -31,
          "bogdanov-takens",
          -22,
          "cusp",
          -32,
          "generalized-hopf",
          -23,
          "zero-hopf",
          -33,
          "zero-hopf");

  final Program program;
  final List<Point> points = new ArrayList<>();

  /** Labels that mark no bifurcation: see {@link #isEnd}. */
  final List<Point> artefacts = new ArrayList<>();

  private final Case problem;
  private final List<Point> reached = new ArrayList<>();

  Session(Case problem) throws IOException, InterruptedException {
    this.problem = problem;
    program = new Program(problem);
    if (problem.varied().size() == 1) {
      List<Label> labels = equilibria(problem.model(), points);
      for (Label label : labels) {
        if (label.type() == 3 && isUnreached(label)) {
          cycles(label, 1, 1, 0);
        }
      }
      // The tip of a pitchfork is labelled as a fold when it is reached along the outer branch.
      List<Point> tips =
          points.stream()
              .filter(point ->
                  point.type().equals("fold")
                      && points.stream()
                          .anyMatch(
                              other -> other.type().equals("branch-point") && other.isAt(point)))
              .toList();
      points.removeAll(tips);
      artefacts.addAll(tips);
    } else {
      for (double fraction : START_FRACTIONS) {
        Model slice = problem.model().with(problem.varied().get(1), problem.range(1).at(fraction));
        for (Label label : equilibria(slice, new ArrayList<>())) {
          curves(label);
        }
      }
    }
  }

  /** Follows every equilibrium along the first parameter, and returns the new folds and so on. */
  private List<Label> equilibria(Model model, List<Point> found)
      throws IOException, InterruptedException {
    String name = problem.varied().getFirst();
    double[] stations = Arrays.stream(START_FRACTIONS).map(problem.range(0)::at).toArray();
    var passed = new ArrayList<Label>();
    var special = new ArrayList<Label>();
    for (double value : stations) {
      Model at = model.with(name, value);
      Table starts = Runner.run(new Request("equilibria", at, Options.none())).table("equilibria");
      for (int row = 0; row < starts.size(); row++) {
        double[] state = starts.state(model, row);
        if (passed.stream().anyMatch(label -> isAt(label, value, state))) {
          continue;
        }
        double[] values = problem.varied().stream().mapToDouble(at::value).toArray();
        String start =
            "IPS=1, IRS=0, ICP=[1], ISW=1, U=%s, PAR=%s, UZR={1: %s}\n"
                .formatted(numbered(state), numbered(values), Arrays.toString(stations));
        for (int sign : new int[] {1, -1}) {
          for (Label label :
              program.run(start + steps(sign, 3000) + "UZSTOP={" + ends(0) + "}", "")) {
            passed.add(label);
            String type = TYPES.get(label.type());
            if (type != null && isInWindow(label) && point(type, label, Double.NaN).addTo(found)) {
              special.add(label);
            }
          }
        }
      }
    }
    return special;
  }

  private void curves(Label start) throws IOException, InterruptedException {
    for (int sign = -1; sign <= 1 && start.type() != 1; sign += 2) {
      String constants =
          "IPS=1, IRS=%d, ICP=[1, 2], ISW=2\n%sUZSTOP={%s, %s}"
              .formatted(start.number(), steps(sign, 3000), ends(0), ends(1));
      // Past a Bogdanov-Takens point AUTO follows neutral saddles, and can loop for ever.
      constants += start.type() == 3 ? ", STOP=['BT1']" : "";
      for (Label label : program.run(constants, start.text())) {
        String type = PLANE_TYPES.get(label.type());
        if (type != null && isInWindow(label)) {
          point(type, label, Double.NaN).addTo(points);
        }
      }
    }
  }

  /**
   * Follows a branch that no label leads to. AUTO cannot find one, so it is given one period of a
   * simulation from a point of a stable cycle.
   */
  void addSimulated(double value, double[] state, double period)
      throws IOException, InterruptedException {
    Model model = problem.model().with(problem.varied().getFirst(), value).withStart(state);
    Options options = Options.none().with("time", period).with("every", period / 4000);
    Table orbit = Runner.run(new Request("trajectory", model, options)).table("trajectory");
    var rows = new StringBuilder();
    for (int row = 0; row < orbit.size(); row++) {
      rows.append(orbit.column("t").number(row));
      Arrays.stream(orbit.state(model, row)).forEach(each -> rows.append(' ').append(each));
      rows.append('\n');
    }
    program.write("orbit.dat", rows.toString());
    for (int sign : new int[] {1, -1}) {
      cycles("IRS=0, ISW=1, dat='orbit', PAR={1: " + value + "}", "", sign, 1);
    }
  }

  private void cycles(Label start, int switching, int sign, int doublings)
      throws IOException, InterruptedException {
    cycles("IRS=" + start.number() + ", ISW=" + switching, start.text(), sign, doublings);
  }

  private void cycles(String start, String restart, int sign, int doublings)
      throws IOException, InterruptedException {
    String constants =
        "IPS=2, %s, ICP=[1, 11], NTST=%d, NCOL=4, IAD=3, THL={11: %s}\n%s%sUZSTOP={%s, 11: %s}"
            .formatted(
                start,
                problem.mesh() << doublings,
                problem.periodWeight(),
                steps(sign, 6000),
                doublings > 0 ? "STOP=['BP1'], " : "",
                ends(0),
                problem.endless());
    List<Label> labels = program.run(constants, restart);
    labels.stream()
        .filter(label -> label.period() > 0.999 * problem.endless() && isInWindow(label))
        .findFirst()
        .ifPresent(label -> point("loop", label, Double.POSITIVE_INFINITY).addTo(points));
    var forks = new ArrayList<Label>();
    for (Label label : labels) {
      String type = TYPES.get(label.type());
      if (type == null || !isInWindow(label)) {
        continue;
      }
      Point point = point(type, label, label.period());
      Optional<Point> end = points.stream().filter(known -> isEnd(point, known)).findFirst();
      if (end.isPresent()) {
        artefacts.add(point);
        reached.add(end.get());
        break;
      }
      if (point.addTo(points)) {
        forks.add(label);
      }
    }
    for (Label fork : forks) {
      if (fork.type() == 7 && doublings == 0 && isUnreached(fork)) {
        cycles(fork, -1, 1, 1);
      } else if (fork.type() == 6) {
        cycles(fork, -1, 1, doublings);
        cycles(fork, -1, -1, doublings);
      }
    }
  }

  /**
   * Tells whether a label only marks the branch's end at a known point. AUTO labels a fold or a
   * branch point where it turns back through a Hopf point or a doubling, which is singular and so
   * only loosely located, and labels rounding errors once the parameter has converged at a
   * homoclinic or heteroclinic orbit.
   */
  private static boolean isEnd(Point label, Point known) {
    boolean turn = label.type().equals("cycle-fold") || label.type().equals("cycle-branch-point");
    return switch (known.type()) {
      case "loop" -> label.isAt(known);
      case "hopf" -> turn && label.isAt(known);
      case "period-doubling", "cycle-fold" ->
          turn && label.gap(known) < 1e-4 && Math.abs(label.period() / known.period() - 2) < 1e-3;
      default -> false;
    };
  }

  private boolean isUnreached(Label label) {
    return reached.stream().noneMatch(point("", label, Double.NaN)::isAt);
  }

  private String steps(int sign, int most) {
    return "ILP=1, ISP=2, NMX=%d, NPR=0, ITMX=12, ITNW=7, NWTN=3, IADS=1, EPSL=1e-9, EPSU=1e-9, EPSS=1e-7\nDS=%s, DSMIN=%s, DSMAX=%s\n"
        .formatted(most, sign * problem.step() / 20, problem.step() * 1e-7, problem.step());
  }

  private String ends(int varied) {
    Range range = problem.range(varied);
    return (varied + 1) + ": [" + range.from() + ", " + range.to() + "]";
  }

  private Point point(String type, Label label, double period) {
    return Point.of(problem, type, label.parameters(), period);
  }

  private boolean isAt(Label label, double value, double[] state) {
    return Math.abs(label.parameters()[0] - value) < 1e-6 * problem.range(0).width()
        && IntStream.range(0, state.length)
            .allMatch(i -> Math.abs(label.min()[i] - state[i]) < 1e-5 * problem.window(i).width());
  }

  private boolean isInWindow(Label label) {
    return IntStream.range(0, problem.varied().size())
            .allMatch(k -> problem.range(k).contains(label.parameters()[k]))
        && IntStream.range(0, label.min().length)
            .allMatch(i ->
                Math.abs(label.min()[i] - problem.window(i).at(0.5))
                    < (0.5 + 1e-7) * problem.window(i).width());
  }

  private static String numbered(double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> (i + 1) + ": " + values[i])
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
