package org.trophic.analyzers.proofs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.algebra.AlgebraBudget;
import org.trophic.analyzers.proofs.check.About;
import org.trophic.analyzers.proofs.check.Certificate;
import org.trophic.analyzers.proofs.check.Checker;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.search.ProofSearch;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.equilibria.ModelScales;

/** Proves or disproves the usual theorems of a paper, for every positive start. */
@ServiceProvider(service = Analyzer.class, position = 1450)
public final class Prove implements Analyzer<Prove.Settings> {
  private static final int BOXES = 20_000;
  private static final double ALGEBRA = 10;

  /** The options. */
  public record Settings(
      @Setting(
              label = "Work",
              help = "A multiple of the usual limit on the checker's work.",
              byDefault = "1",
              range = "[0.01, 100]")
          double work) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("prove", "Proofs", Settings.class)
        .describedAs(
            "Proofs of positivity, boundedness, permanence, global stability and chaos, for every positive start.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    var budget = new AlgebraBudget(ALGEBRA, context::checkpoint);
    var arguments = new EnumMap<About, Argument>(About.class);
    Map<About, Certificate> accepted = Map.of();
    String obstacle;
    try {
      var exact = new RationalModel(model, budget);
      var checker = new Checker(exact, (long) (BOXES * settings.work));
      obstacle =
          checker.isDefined() ? "" : "something that it divides by may be zero at a positive state";
      if (obstacle.isEmpty()) {
        accepted = ProofSearch.run(exact, checker, ModelScales.of(model), budget);
        List<String> names = model.states().stream().map(Variable::name).toList();
        accepted.forEach(
            (about, certificate) -> arguments.put(about, Argument.of(certificate, exact, names)));
        obstacle = checker.isSpent() ? "the limit on work was reached, which --work raises" : "";
      }
    } catch (RationalModel.Unsupported unsupported) {
      obstacle = String.valueOf(unsupported.getMessage());
    } catch (AlgebraBudget.Exceeded _) {
      obstacle = "its algebra is too large";
    }
    TableBuilder table =
        Table.builder("theorems").texts("about", "verdict", "statement", "method", "certificate");
    var findings = new ArrayList<String>();
    for (About about : About.values()) {
      if (about == About.CHAOTIC && model.kind() == ModelKind.FLOW) {
        continue;
      }
      Certificate certificate = accepted.get(about);
      String verdict =
          certificate == null
              ? "open"
              : certificate.conclusions().getOrDefault(about, false) ? "proved" : "disproved";
      Argument argument =
          arguments.getOrDefault(about, new Argument("none", whyOpen(about, model, obstacle)));
      table
          .row()
          .set("about", about.id())
          .set("verdict", verdict)
          .set("statement", statement(about))
          .set("method", argument.method())
          .set("certificate", argument.steps());
      findings.add(
          verdict.substring(0, 1).toUpperCase(Locale.ROOT)
              + verdict.substring(1)
              + ": "
              + statement(about));
    }
    if (!model.noises().isEmpty()) {
      findings.add("Noise is set to zero.");
    }
    return Result.of(table.build()).withFindings(findings);
  }

  private static String statement(About about) {
    return switch (about) {
      case POSITIVE -> "Orbits stay positive.";
      case BOUNDED -> "All positive orbits end up in one bounded set.";
      case PERMANENT -> "All positive orbits end up in one set that is bounded and away from zero.";
      case NO_CYCLES -> "There is no positive periodic orbit.";
      case GLOBALLY_STABLE -> "One stable equilibrium attracts all positive orbits.";
      case CHAOTIC -> "The map has a chaotic invariant set.";
    };
  }

  private static String whyOpen(About about, Model model, String obstacle) {
    if (!obstacle.isEmpty()) {
      return "The methods stop at this model: " + obstacle + ".";
    }
    int size = model.states().size();
    if (model.kind() == ModelKind.MAP && about != About.POSITIVE) {
      return size > 1
          ? "The methods for maps need one state."
          : "No certificate was found from the growth factor, or from short cycles.";
    }
    return "No certificate was found "
        + switch (about) {
          case POSITIVE -> "from signs on the faces of the orthant, and no point of exit.";
          case BOUNDED -> "among weighted sums of the states.";
          case PERMANENT ->
              "among average Lyapunov functions, and no attracting equilibrium on the boundary.";
          default ->
              size > 2
                  ? "from Volterra's function or the equilibria."
                  : "from Dulac's and Volterra's functions, or the theorem of Poincaré and Bendixson.";
        };
  }
}
