package org.trophic.analyzers.formulas.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.algebra.AlgebraBudget;
import org.trophic.algebra.Elimination;
import org.trophic.algebra.Poly;
import org.trophic.algebra.Ratio;

/**
 * Finds the equilibria for general values of the parameters, as disjoint families.
 *
 * <p>Method: triangular decomposition with factoring. An equation that factors splits the case,
 * which first of all separates absent species from present ones. A state that occurs linearly is
 * solved for, and otherwise pseudo-division lowers a degree. Each division opens the case in which
 * the divisor is zero. Source: Wang, Journal of Symbolic Computation 16 (1993), 83-114.
 *
 * <p>It misses equilibria that exist only where the parameters satisfy an equation.
 */
public final class Splitting {
  private static final int MOST_FAMILIES = 40;
  private static final int MOST_CASES = 1_000;

  private record Case(List<Poly> zeros, Set<Poly> nonzero, List<Ratio> states) {
    Case replacing(Poly old, Poly... fresh) {
      List<Poly> others =
          Stream.concat(zeros.stream().filter(zero -> !zero.equals(old)), Stream.of(fresh))
              .toList();
      return new Case(others, nonzero, states);
    }

    Case without(List<Poly> factors) {
      var more = new LinkedHashSet<>(nonzero);
      more.addAll(factors);
      return new Case(zeros, more, states);
    }
  }

  private record Pivot(Poly equation, int symbol) {}

  private final ExactModel model;
  private final List<EquilibriumFamily> families = new ArrayList<>();
  private int cases;
  private boolean tooLarge;
  private boolean nested;

  public Splitting(ExactModel model) {
    this.model = model;
    var zeros = new ArrayList<Poly>();
    var states = new ArrayList<Ratio>();
    for (int i = 0; i < model.size(); i++) {
      zeros.add(model.zero(i));
      states.add(Ratio.of(model.algebra().symbol(model.state(i))));
    }
    open(new Case(zeros, new LinkedHashSet<>(model.poles()), states));
  }

  /** Returns the families, those with the fewest species first. */
  public List<EquilibriumFamily> families() {
    return families.stream()
        .sorted(
            Comparator.comparingLong(
                    (EquilibriumFamily family) -> presence(family).replace("1", "").length())
                .thenComparing(Splitting::presence))
        .toList();
  }

  private static String presence(EquilibriumFamily family) {
    var pattern = new StringBuilder();
    family.states().forEach(state -> pattern.append(state.isZero() ? '1' : '0'));
    return pattern.toString();
  }

  /** Returns, as a clause, why some equilibria may have no family. */
  public Optional<String> gap() {
    if (tooLarge) {
      return Optional.of("their elimination exceeds the size limit");
    }
    return nested
        ? Optional.of("more than one of their states solves an equation of higher degree")
        : Optional.empty();
  }

  private void open(Case next) {
    boolean allowed = ++cases <= MOST_CASES && families.size() < MOST_FAMILIES;
    AlgebraBudget budget = model.algebra().budget();
    if (!allowed || budget.attempt(() -> split(next)).isEmpty()) {
      tooLarge = true;
    }
  }

  private boolean split(Case given) {
    var zeros = new LinkedHashSet<Poly>();
    var products = new ArrayList<List<Poly>>();
    for (Poly zero : given.zeros()) {
      if (!zero.isZero()) {
        List<Poly> factors = mayVanish(zero, given);
        if (factors.isEmpty()) {
          return true;
        }
        zeros.add(factors.stream().reduce(Poly::times).orElseThrow());
        products.add(factors);
      }
    }
    var here = new Case(List.copyOf(zeros), given.nonzero(), given.states());
    for (List<Poly> factors : products) {
      if (factors.size() > 1) {
        Poly product = factors.stream().reduce(Poly::times).orElseThrow();
        for (int i = 0; i < factors.size(); i++) {
          open(here.replacing(product, factors.get(i)).without(factors.subList(0, i)));
        }
        return true;
      }
    }
    lower(here);
    return true;
  }

  private List<Poly> mayVanish(Poly poly, Case here) {
    return poly.factors().stream()
        .filter(factor -> !model.statesIn(factor).isEmpty() && !here.nonzero().contains(factor))
        .filter(factor -> !hasNoRealZero(factor))
        .toList();
  }

  private boolean hasNoRealZero(Poly factor) {
    return model.signs().of(factor) != 0
        && factor.terms().stream().anyMatch(term -> model.statesIn(term).isEmpty());
  }

  private void lower(Case here) {
    List<Poly> zeros = here.zeros();
    List<List<Integer>> lone =
        zeros.stream().map(model::statesIn).filter(states -> states.size() == 1).toList();
    if (lone.stream().distinct().count() < lone.size()) {
      return; // Distinct irreducible polynomials in one state have no common root.
    }
    Optional<Pivot> linear =
        zeros.stream()
            .flatMap(zero -> model.statesIn(zero).stream().map(symbol -> new Pivot(zero, symbol)))
            .filter(pivot -> pivot.equation().degree(pivot.symbol()) == 1)
            .min(
                Comparator.comparingInt((Pivot pivot) -> model.statesIn(pivot.equation()).size())
                    .thenComparingInt(pivot -> -pivot.symbol())
                    .thenComparingInt(pivot -> pivot.equation().leading(pivot.symbol()).size())
                    .thenComparingInt(pivot -> pivot.equation().size()));
    if (linear.isPresent()) {
      solve(divisible(here, linear.get()), linear.get());
      return;
    }
    for (int symbol = model.eigenvalue() - 1; symbol >= model.state(0); symbol--) {
      int main = symbol;
      List<Poly> rivals =
          zeros.stream()
              .filter(zero -> model.statesIn(zero).getLast() == main)
              .sorted(Comparator.comparingInt(zero -> zero.degree(main)))
              .toList();
      if (rivals.size() > 1) {
        Poly remainder = rivals.get(1).pseudoRemainder(rivals.getFirst(), main);
        open(
            divisible(here, new Pivot(rivals.getFirst(), main))
                .replacing(rivals.get(1), remainder));
        return;
      }
    }
    finish(here);
  }

  /**
   * Queues the case in which a leading coefficient is zero, and returns the case in which it is
   * not.
   */
  private Case divisible(Case here, Pivot pivot) {
    Poly equation = pivot.equation();
    Poly lead = equation.leading(pivot.symbol());
    if (!mayVanish(lead, here).isEmpty()) {
      Poly power = model.algebra().symbol(pivot.symbol()).power(equation.degree(pivot.symbol()));
      open(here.replacing(equation, lead, equation.minus(lead.times(power))));
    }
    return here.without(lead.factors());
  }

  private void solve(Case here, Pivot pivot) {
    int symbol = pivot.symbol();
    Ratio value = Elimination.root(pivot.equation(), symbol);
    var nonzero = new LinkedHashSet<Poly>();
    for (Poly each : here.nonzero()) {
      Poly there = Ratio.cleared(each, symbol, value);
      if (there.isZero()) {
        return;
      }
      nonzero.addAll(there.factors());
    }
    open(
        new Case(
            here.zeros().stream().map(zero -> Ratio.cleared(zero, symbol, value)).toList(),
            nonzero,
            here.states().stream().map(state -> state.with(symbol, value)).toList()));
  }

  private void finish(Case here) {
    long unknowns =
        IntStream.range(0, model.size())
            .filter(i -> here.states().get(i).has(model.state(i)))
            .count();
    if (here.zeros().isEmpty()) {
      families.add(new EquilibriumFamily(model, here.states(), Optional.empty()));
    } else if (unknowns == 1) {
      Poly polynomial = here.zeros().getFirst();
      var root = new EquilibriumFamily.Root(model.statesIn(polynomial).getFirst(), polynomial);
      families.add(new EquilibriumFamily(model, here.states(), Optional.of(root)));
    } else {
      nested = true;
    }
  }
}
