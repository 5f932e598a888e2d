package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Reads the LaTeX environments that are part of a formula: a function that is defined by cases, and
 * a system that is written with vectors and matrices.
 */
final class Environments {
  private static final Set<String> BEFORE_TEST = Set.of("if", "for", "when");
  private static final Set<String> OTHERWISE = Set.of("otherwise", "else", "elsewhere");

  /** One row of a definition by cases. The test of the last one may be empty. */
  private record Case(List<Token> value, List<Token> test) {}

  private final NamedText source;
  private final Remarks remarks;

  private Environments(NamedText source, Remarks remarks) {
    this.source = source;
    this.remarks = remarks;
  }

  /** Writes cases as calls of {@code if}, and vectors and products with matrices as lists. */
  static List<Token> plain(NamedText source, List<Token> tokens, Remarks remarks) {
    var reader = new Environments(source, remarks);
    var plain = new ArrayList<Token>();
    List<List<Token>> matrix = List.of();
    int begin = -1;
    for (Token token : tokens) {
      plain.add(token);
      if (reader.isMarkup(token, "\\begin")) {
        begin = plain.size() - 1;
      } else if (reader.isMarkup(token, "\\end") && begin >= 0) {
        List<Token> environment = plain.subList(begin, plain.size());
        List<List<Token>> rows = reader.rows(environment);
        Token opening = environment.getFirst();
        List<Token> read = reader.cases(rows);
        if (read.isEmpty() && rows.size() > 1 && reader.isMatrix(opening, rows)) {
          if (Tokens.contains("&", rows.getFirst())) {
            read = matrix.isEmpty() ? List.of(opening.as(Kind.ERROR, "\\begin{pmatrix}")) : read;
            matrix = rows;
          } else {
            Optional<List<List<Token>>> product = product(matrix, rows, plain.subList(0, begin));
            if (product.isPresent()) {
              do {
                begin--;
              } while (plain.get(begin).kind() != Kind.ERROR);
              environment = plain.subList(begin, plain.size());
            }
            read = list(product.orElse(rows));
            matrix = List.of();
          }
        }
        if (!read.isEmpty()) {
          environment.clear();
          plain.addAll(read);
          plain.add(token);
        }
        begin = -1;
      }
    }
    return plain;
  }

  private boolean isMarkup(Token token, String command) {
    return token.kind() == Kind.MARKUP && source.text().startsWith(command, token.start());
  }

  private List<List<Token>> rows(List<Token> environment) {
    var rows = new ArrayList<List<Token>>(List.of(new ArrayList<>()));
    for (Token token : environment) {
      if (token.kind() == Kind.NEWLINE && source.text().charAt(token.start()) == '\\') {
        rows.add(new ArrayList<>());
      } else if (token.kind() != Kind.NEWLINE && !Tokens.isLayout(token)) {
        rows.getLast().add(token);
      }
    }
    rows.removeIf(List::isEmpty);
    return rows;
  }

  private boolean isMatrix(Token opening, List<List<Token>> rows) {
    return (isMarkup(opening, "\\begin{pmatrix") || isMarkup(opening, "\\begin{bmatrix"))
        && rows.stream().noneMatch(row -> Tokens.contains("=", row));
  }

  /** Multiplies a vector by the matrix that stands right before it, if one of its size does. */
  private static Optional<List<List<Token>>> product(
      List<List<Token>> matrix, List<List<Token>> vector, List<Token> before) {
    Optional<Token> last =
        before.reversed().stream().filter(token -> !Tokens.isLayout(token)).findFirst();
    if (matrix.isEmpty() || last.isEmpty() || !last.get().is("\\begin{pmatrix}")) {
      return Optional.empty();
    }
    var sums = new ArrayList<List<Token>>();
    for (List<Token> row : matrix) {
      List<List<Token>> cells = Tokens.split("&", row);
      if (cells.size() != vector.size() || cells.stream().anyMatch(List::isEmpty)) {
        return Optional.empty();
      }
      var sum = new ArrayList<Token>();
      for (int j = 0; j < cells.size(); j++) {
        List<Token> cell = cells.get(j);
        if (!(cell.size() == 1
            && cell.getFirst().is("0")
            && (j + 1 < cells.size() || !sum.isEmpty()))) {
          sum.addAll(Tokens.between(sum.isEmpty() ? "(" : "+(", cell, ")"));
          sum.addAll(Tokens.between("*(", vector.get(j), ")"));
        }
      }
      sums.add(sum);
    }
    return Optional.of(sums);
  }

  private static List<Token> list(List<List<Token>> rows) {
    var list = new ArrayList<Token>();
    for (List<Token> row : rows) {
      list.addAll(Tokens.between(list.isEmpty() ? "(" : ",", row, ""));
    }
    list.addAll(Tokens.of(")", list.getLast()));
    return list;
  }

  /** Returns the nested tests that some rows stand for, or nothing if they are not cases. */
  private List<Token> cases(List<List<Token>> rows) {
    List<Case> cases = rows.stream().flatMap(row -> caseOf(row).stream()).toList();
    if (cases.size() < 2
        || cases.size() < rows.size()
        || cases.subList(0, cases.size() - 1).stream().anyMatch(each -> each.test.isEmpty())) {
      return List.of();
    }
    var nested = new ArrayList<Token>();
    for (Case each : cases.subList(0, cases.size() - 1)) {
      nested.addAll(Tokens.between("if(", each.test, ","));
      nested.addAll(Tokens.between("", each.value, ","));
    }
    Case last = cases.getLast();
    nested.addAll(Tokens.between("", last.value, ")".repeat(cases.size() - 1)));
    if (!last.test.isEmpty()
        && !(cases.size() == 2 && areOpposite(cases.getFirst().test, last.test))) {
      remarks.warnOfDropping(last.test, "the last case applies wherever no earlier one does");
    }
    return nested;
  }

  private static Optional<Case> caseOf(List<Token> row) {
    int end = 0;
    for (int depth = 0;
        end < row.size() && !(depth == 0 && end > 0 && separates(row.get(end)));
        end++) {
      depth += Tokens.nesting(row.get(end));
    }
    List<Token> value = row.subList(row.getFirst().is("&") ? 1 : 0, end);
    int from = end;
    int to = row.size();
    while (from < to && separates(row.get(from))) {
      from++;
    }
    while (from < to
        && (row.get(to - 1).is(",") || row.get(to - 1).is(".") || row.get(to - 1).is(";"))) {
      to--;
    }
    List<Token> test =
        row.subList(from, to).stream()
            .map(token -> token.is("=") ? token.as(Kind.OPERATOR, "==") : token)
            .toList();
    boolean valid =
        test.isEmpty()
            ? row.stream().anyMatch(token -> OTHERWISE.contains(token.value()))
            : !Tokens.isComparison(test.getFirst())
                && test.stream().anyMatch(Tokens::isComparison)
                && Tokens.split(",", test).size() == 1;
    return valid && !value.isEmpty() && !Tokens.contains("=", value)
        ? Optional.of(new Case(value, test))
        : Optional.empty();
  }

  private static boolean separates(Token token) {
    return token.is("&")
        || token.is(",")
        || token.is(".")
        || (token.kind() == Kind.NAME
            && (BEFORE_TEST.contains(token.value()) || OTHERWISE.contains(token.value())));
  }

  private static boolean areOpposite(List<Token> first, List<Token> second) {
    int turned = 0;
    for (int i = 0; i < first.size() && first.size() == second.size(); i++) {
      String a = first.get(i).value();
      String b = second.get(i).value();
      if (Set.of("<>", "><").contains(a.replace("=", "") + b.replace("=", ""))) {
        turned++;
      } else if (!a.equals(b.endsWith(".") ? b.substring(0, b.length() - 1) : b)) {
        return false;
      }
    }
    return turned == 1;
  }
}
