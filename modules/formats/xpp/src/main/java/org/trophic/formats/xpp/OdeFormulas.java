package org.trophic.formats.xpp;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trophic.formats.xpp.OdeFormula.Use;
import org.trophic.formats.xpp.Symbol.Role;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;

/**
 * The formula of each symbol of a file. XPPAUT computes in the order of the file and keeps stale
 * values, where Trophic follows the dependencies: a file on which the two differ is refused.
 */
final class OdeFormulas {
  private static final Set<Role> WITHOUT_FORMULA = Set.of(Role.PARAMETER, Role.NUMBER, Role.WIENER);

  /** XPPAUT 6.11 goes through the derived parameters this many times before it starts a run. */
  private static final int DERIVED_PASSES = 3;

  /**
   * What a formula reads, itself or through functions. The index of the latest fixed quantity is -1
   * if it reads none.
   */
  private record Reach(boolean states, boolean varies, int latestFixed, Set<Integer> derived) {}

  private final OdeNames names;
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Map<Integer, List<Use>> uses = new HashMap<>();
  private final Set<Integer> timed = new HashSet<>();
  private final Map<Integer, Reach> reaches = new HashMap<>();

  OdeFormulas(OdeNames names) {
    this.names = names;
    for (Symbol symbol : names.file.symbols) {
      if (!WITHOUT_FORMULA.contains(symbol.role())) {
        var formula = new OdeFormula(names, symbol.body(), symbol.arguments());
        nodes.put(symbol.order(), formula.read());
        uses.put(symbol.order(), formula.uses);
        if (usesTime(node(symbol))) {
          timed.add(symbol.order());
        }
      }
    }
    names.file.all(Role.DERIVED).forEach(this::checkDerived);
    checkDerivedOrder();
    names.file.all(Role.FIXED).forEach(this::checkOrder);
  }

  Node node(Symbol symbol) {
    return Objects.requireNonNull(nodes.get(symbol.order()));
  }

  OdeFormula of(Span text) {
    return new OdeFormula(names, text, List.of());
  }

  boolean readsStates(Symbol symbol) {
    return symbol.role() == Role.FUNCTION && reach(symbol).states();
  }

  boolean readsFixed(Symbol symbol) {
    return symbol.role() == Role.FUNCTION
        ? reach(symbol).latestFixed() >= 0
        : symbol.role() == Role.FIXED;
  }

  private static boolean usesTime(Node node) {
    return node instanceof Node.Time
        || Nodes.children(node).stream().anyMatch(OdeFormulas::usesTime);
  }

  private List<Use> usesOf(Symbol symbol) {
    return uses.getOrDefault(symbol.order(), List.of());
  }

  private void checkDerived(Symbol derived) {
    boolean varies = timed.contains(derived.order());
    for (Use use : usesOf(derived)) {
      Symbol used = use.symbol();
      varies |= used.role() == Role.FUNCTION ? reach(used).varies() : !used.isConstant();
    }
    if (varies) {
      throw derived
          .place()
          .error(
              "XPPAUT computes "
                  + derived.place().quoted()
                  + " only once, yet it depends on more than parameters",
              "Remove the ! to have it follow the states, or give it a number");
    }
  }

  private void checkDerivedOrder() {
    var known = new HashSet<Integer>();
    for (int pass = 1; pass <= DERIVED_PASSES; pass++) {
      for (Symbol derived : names.file.all(Role.DERIVED)) {
        Optional<Use> stale =
            usesOf(derived).stream().filter(use -> !isKnown(use.symbol(), known)).findFirst();
        if (stale.isEmpty()) {
          known.add(derived.order());
        } else if (pass == DERIVED_PASSES) {
          Span place = stale.get().place();
          throw place.unsupported(
              "the stale value of " + place.quoted() + ", which XPPAUT has not yet computed here",
              "Define each derived parameter below those that it uses");
        }
      }
    }
  }

  private boolean isKnown(Symbol used, Set<Integer> known) {
    return used.role() == Role.FUNCTION
        ? known.containsAll(reach(used).derived())
        : used.role() != Role.DERIVED || known.contains(used.order());
  }

  /** Even a fixed quantity that is a plain number is 0 until XPPAUT first reaches its line. */
  private void checkOrder(Symbol fixed) {
    for (Use use : usesOf(fixed)) {
      Symbol used = use.symbol();
      int latest =
          used.role() == Role.FUNCTION
              ? reach(used).latestFixed()
              : used.role() == Role.FIXED ? used.order() : -1;
      if (latest >= fixed.order()) {
        Span later = names.file.symbols.get(latest).place();
        throw use.place()
            .unsupported(
                "the stale value of "
                    + later.quoted()
                    + ", which XPPAUT uses here because it computes it later",
                "Define " + later.quoted() + " on a line above, from other names");
      }
    }
  }

  private Reach reach(Symbol function) {
    return reaches.computeIfAbsent(function.order(), _ -> search(function));
  }

  private Reach search(Symbol function) {
    var pending = new ArrayDeque<>(List.of(function));
    var seen = new HashSet<>(List.of(function.order()));
    boolean states = false;
    boolean varies = false;
    int latest = -1;
    var derived = new HashSet<Integer>();
    while (!pending.isEmpty()) {
      Symbol next = pending.remove();
      varies |= timed.contains(next.order());
      for (Use use : usesOf(next)) {
        Symbol used = use.symbol();
        if (used.role() != Role.FUNCTION) {
          states |= used.role() == Role.STATE;
          varies |= !used.isConstant();
          latest = used.role() == Role.FIXED ? Math.max(latest, used.order()) : latest;
          if (used.role() == Role.DERIVED) {
            derived.add(used.order());
          }
        } else if (seen.add(used.order())) {
          pending.add(used);
        }
      }
    }
    return new Reach(states, varies, latest, derived);
  }
}
