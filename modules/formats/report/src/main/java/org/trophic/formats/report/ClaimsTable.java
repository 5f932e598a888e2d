package org.trophic.formats.report;

import static org.trophic.formats.report.html.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.formats.report.html.Html;
import org.trophic.project.claims.CheckedClaim;
import org.trophic.project.spec.ClaimSpec;

/** The report's table of claims: printed beside computed, with the verdict and the explanation. */
final class ClaimsTable {
  private ClaimsTable() {}

  static Html of(List<CheckedClaim> claims) {
    if (claims.isEmpty()) {
      return Html.EMPTY;
    }
    var parts = new ArrayList<Html>();
    List<Html> headings =
        Stream.of("Claim", "Printed", "Computed", "Verdict").map(tag("th")::of).toList();
    parts.add(tag("thead").of(tag("tr").of(headings)));
    claims.forEach(claim -> parts.add(rows(claim)));
    return tag("div").styled("scroll").of(tag("table").styled("claims").of(parts));
  }

  private static Html rows(CheckedClaim checked) {
    ClaimSpec claim = checked.claim();
    String verdict = checked.verdict().word();
    Html values =
        tag("tr")
            .of(
                tag("td")
                    .of(
                        tag("span").styled("source").ofAny(claim.source()),
                        Html.text(checked.subject())),
                tag("td").styled("value").of(checked.printedText() + conditions(claim)),
                tag("td").styled("value").of(checked.computedText()),
                tag("td").of(tag("span").styled("verdict " + verdict).of(verdict)));
    String detail = (checked.detail() + tolerance(claim)).strip();
    if (claim.note().isEmpty() && detail.isEmpty()) {
      return tag("tbody").of(values);
    }
    Html remark =
        tag("td").with("colspan", "4").of(tag("span").ofAny(claim.note()), Html.text(" " + detail));
    return tag("tbody").of(values, tag("tr").styled("remark").of(remark));
  }

  private static String conditions(ClaimSpec claim) {
    var text = new StringBuilder();
    claim.sampling().let().forEach((name, term) -> text.append("\nwith " + name + " = " + term));
    String condition = claim.sampling().condition();
    return condition.isEmpty() ? text.toString() : text + "\nif " + condition;
  }

  private static String tolerance(ClaimSpec claim) {
    List<String> tolerances = claim.tolerances();
    return tolerances.isEmpty() ? "" : " Tolerance: " + String.join(", ", tolerances) + ".";
  }
}
