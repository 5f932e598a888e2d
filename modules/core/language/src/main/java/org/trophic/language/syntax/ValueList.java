package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.text.NamedText;

/** A list of values, or a list of such lists, that gives the entries of a vector or a matrix. */
final class ValueList {
  private ValueList() {}

  /** Tells whether tokens are one pair of square brackets and what it holds. */
  static boolean isBracketed(List<Token> tokens) {
    return Tokens.isBracketed(tokens) && tokens.getFirst().is("[");
  }

  /**
   * Returns the values, with the last index running fastest, and refuses a list of the wrong shape.
   *
   * @param use where the list is used, if that is not where it stands
   * @param names the indices, the one for the outermost list first
   */
  static List<List<Token>> cells(
      NamedText source,
      List<Token> tokens,
      Optional<Token> use,
      List<String> names,
      Indices indices) {
    List<List<Token>> level = List.of(tokens);
    for (int depth = 0; depth < names.size(); depth++) {
      var inner = new ArrayList<List<Token>>();
      int wanted = indices.rangeOf(names.get(depth)).size();
      boolean isLast = depth + 1 == names.size();
      for (int row = 0; row < level.size(); row++) {
        List<Token> list = level.get(row);
        List<List<Token>> parts = isLast && depth == 0 ? vector(list) : parts(list);
        Token place = use.orElse(list.getFirst());
        int end = use.orElse(list.getLast()).end();
        if (!isBracketed(list)
            || parts.stream().anyMatch(part -> part.isEmpty() || (isLast && isList(part)))) {
          throw source.error(
              place.start(),
              end,
              "this is not a " + (names.size() == 1 ? "list of numbers" : "matrix of numbers"),
              "Write a vector as [1, 2, 3], and a matrix row by row as [[1, 2], [3, 4]]");
        }
        if (parts.size() != wanted) {
          String whole =
              use.map(file -> "the file " + NamedText.quote(file.value())).orElse("this list");
          throw source.error(
              place.start(),
              end,
              (depth == 0
                      ? whole
                      : "row " + (row + 1) + " of " + (use.isEmpty() ? "the matrix" : whole))
                  + " has "
                  + parts.size()
                  + (isLast ? " value" : " row")
                  + (parts.size() == 1 ? "" : "s")
                  + ", and the index "
                  + names.get(depth)
                  + " needs "
                  + wanted,
              "Give one for each value of "
                  + names.get(depth)
                  + (use.isEmpty() ? ", with commas between them" : ""));
        }
        inner.addAll(parts);
      }
      level = inner;
    }
    return level;
  }

  /** Tells whether tokens are square brackets that hold several values. */
  static boolean isList(List<Token> tokens) {
    return isBracketed(tokens) && parts(tokens).size() > 1;
  }

  /** A file may hold a vector as one row or as one column. */
  private static List<List<Token>> vector(List<Token> list) {
    List<List<Token>> parts = parts(list);
    return parts.size() == 1 && isBracketed(parts.getFirst()) ? parts(parts.getFirst()) : parts;
  }

  /** Splits a list at its commas, or into rows at its semicolons. */
  private static List<List<Token>> parts(List<Token> list) {
    if (!isBracketed(list)) {
      return List.of(list);
    }
    List<Token> inner = list.subList(1, list.size() - 1);
    List<List<Token>> rows = Tokens.split(";", inner);
    return rows.size() == 1
        ? Tokens.split(",", inner)
        : rows.stream().map(row -> row.isEmpty() ? row : Tokens.between("[", row, "]")).toList();
  }
}
