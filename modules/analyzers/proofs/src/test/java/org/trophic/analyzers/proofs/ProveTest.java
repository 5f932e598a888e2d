package org.trophic.analyzers.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.algebra.AlgebraBudget;
import org.trophic.analyzers.proofs.check.About;
import org.trophic.analyzers.proofs.check.Certificate;
import org.trophic.analyzers.proofs.check.Checker;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.search.ProofSearch;
import org.trophic.api.model.Model;
import org.trophic.equilibria.ModelScales;

class ProveTest {
  static Map<About, Certificate> proofs(Model model) {
    var budget = new AlgebraBudget(10, () -> {});
    var exact = new RationalModel(model, budget);
    return ProofSearch.run(exact, new Checker(exact, 20_000), ModelScales.of(model), budget);
  }

  /**
   * The letters give the verdicts in the order of {@link About}: proved, disproved, or open as a
   * dot.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x' = x*(1 - x - y); y' = y*(2*x - 0.5) | ppppp.",
        "x' = x*(1 - x/2.8) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.5) | ppppp.",
        "x' = 1e-6*(x*(1 - x/2.8e5) - 1e4*x*y/(1 + x/1e5)); y' = 1e-6*y*(x/(1e5 + x) - 0.5); x(0) = 1e5; y(0) = 1e-4 | ppppp.",
        "x' = x*(1 - x/3.01) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.5) | pppdd.",
        "x' = x*(1 - x/0.9) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.5) | ppdpp.",
        "x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x) | ppdpd.",
        "x' = x*(3 - x - y); y' = y*(x - 0.5 - z); z' = z*(y - 1) | ppppp.",
        "x' = x*(1 - x - 0.8*y - 1.3*z); y' = y*(1 - y - 0.8*z - 1.3*x); z' = z*(1 - z - 0.8*x - 1.3*y) | pp..d.",
        "x' = x*(1 - x + 2*y); y' = y*(1 - y + 2*x) | p..p..",
        "x' = x*(1 - y); y' = y*(x - 1) | p.....",
        "x' = x*(1 - x)*(x - 0.2) | ppdpd.",
        "x' = x*(1 - x)*(x - 1e6)*(x - 2e6) | p..p..",
        "x' = x*(1 - x) - 0.1 | d..pd.",
        "x(n+1) = x*exp(1.9*(1 - x)) | pppppd",
        "x(n+1) = x*exp(2.1*(1 - x)) | pppdd.",
        "x(n+1) = x*exp(3.3*(1 - x)) | pppddp",
        "x(n+1) = 3*x/(1 + x) | pppppd",
        "x(n+1) = 0.9*x/(1 + x) | ppdppd",
        "x(n+1) = 3.9*x*(1 - x) | d..ddp",
      })
  void verdictsAreThoseOfTheTheory(String text, String expected) {
    Map<About, Certificate> proofs = proofs(Model.parse(text));
    String verdicts =
        Stream.of(About.values())
            .map(about ->
                !proofs.containsKey(about)
                    ? "."
                    : proofs.get(about).conclusions().get(about) ? "p" : "d")
            .collect(Collectors.joining());
    assertThat(verdicts).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x' = -x*log(x) | the function log",
        "x' = x*(t - x) | depends on time",
        "x' = x^1.5 | not a whole number",
        "x(n+1) = x(n-1) | events or lags",
      })
  void aModelBeyondTheMethodsIsNamedSo(String text, String reason) {
    assertThatThrownBy(() -> proofs(Model.parse(text))).hasMessageContaining(reason);
  }
}
