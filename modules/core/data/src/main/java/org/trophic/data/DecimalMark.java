package org.trophic.data;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two ways of writing numbers. Each allows the other's mark, or a space, between thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 400;

  private final char mark;
  private final Pattern number;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    number =
        Pattern.compile(
            "[-+−]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[G '’]\\d{3})+)(?:[M]\\d*)?|[M]\\d+)(?:[eE][-+−]?\\d+)?"
                .replace('G', thousands)
                .replace('M', mark));
  }

  boolean reads(String cell) {
    return cell.length() < LONGEST && number.matcher(cell).matches();
  }

  /** Returns the value of a cell that this notation {@linkplain #reads reads}. */
  double value(String cell) {
    var plain = new StringBuilder();
    for (char c : cell.replace('−', '-').toCharArray()) {
      if (c == mark) {
        plain.append('.');
      } else if (".,'’ ".indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return Double.parseDouble(plain.toString()) + 0.0;
  }

  /**
   * Returns the notation of the cells that only one notation reads: the commoner, if both occur.
   */
  static Optional<DecimalMark> evidentIn(Stream<String> cells) {
    int lead = cells.mapToInt(cell -> Boolean.compare(POINT.reads(cell), COMMA.reads(cell))).sum();
    return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? POINT : COMMA);
  }
}
