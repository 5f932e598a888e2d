package org.trophic.workbench.projects;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.table.AbstractTableModel;
import org.trophic.project.claims.CheckedClaim;
import org.trophic.project.claims.ClaimVerdict;
import org.trophic.project.spec.ClaimSpec;
import org.trophic.project.spec.Item;

/** The rows of the Claims window, whose verdicts arrive one by one. */
final class ClaimRows extends AbstractTableModel {
  private static final List<String> COLUMNS =
      List.of("Verdict", "Source", "Claim", "Printed", "Computed");

  private final List<CheckedClaim> claims = new ArrayList<>();
  private final Set<Item> pending = new HashSet<>();

  /** Lists claims that have no verdict yet. */
  void await(Map<Item, ClaimSpec> fresh) {
    claims.clear();
    pending.clear();
    pending.addAll(fresh.keySet());
    fresh.forEach((item, claim) ->
        claims.add(
            new CheckedClaim(
                item, claim, ClaimVerdict.UNCHECKED, List.of(), "", Optional.empty())));
    fireTableDataChanged();
  }

  void put(CheckedClaim checked) {
    pending.remove(checked.item());
    claims.replaceAll(old -> old.item().equals(checked.item()) ? checked : old);
    fireTableRowsUpdated(0, claims.size() - 1);
  }

  CheckedClaim get(int row) {
    return claims.get(row);
  }

  boolean isPending(int row) {
    return pending.contains(get(row).item());
  }

  String tally() {
    if (claims.isEmpty() || !pending.isEmpty()) {
      return claims.isEmpty()
          ? "No claims yet"
          : "Checking " + pending.size() + " of " + claims.size() + "…";
    }
    return count(ClaimVerdict.AGREES)
        + " agree, "
        + count(ClaimVerdict.DIFFERS)
        + " differ, "
        + count(ClaimVerdict.UNCHECKED)
        + " unchecked";
  }

  private long count(ClaimVerdict verdict) {
    return claims.stream().filter(claim -> claim.verdict() == verdict).count();
  }

  @Override
  public int getRowCount() {
    return claims.size();
  }

  @Override
  public int getColumnCount() {
    return COLUMNS.size();
  }

  @Override
  public String getColumnName(int column) {
    return COLUMNS.get(column);
  }

  @Override
  public Object getValueAt(int row, int column) {
    CheckedClaim claim = get(row);
    return switch (column) {
      case 0 -> isPending(row) ? "checking" : claim.verdict().word();
      case 1 -> claim.claim().source();
      case 2 -> claim.subject();
      case 3 -> claim.printedText().replace('\n', ' ');
      default -> claim.computedText().replace('\n', ' ');
    };
  }
}
