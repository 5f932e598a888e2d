package org.trophic.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.data.DataFile;
import org.trophic.data.DataTable;
import org.trophic.language.syntax.Lexer;
import org.trophic.language.syntax.Token;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;
import org.trophic.text.NumberText;
import org.trophic.text.TextFiles;

/**
 * Reads model text that takes values from files, as {@code param A[i, j] = file "web.csv"} does.
 * The numbers are added to the end of the text, in a line such as {@code file "web.csv" = [[1, 2],
 * [3, 4]]}. So the text alone still decides the model: in a cache, on a cluster and in a copy.
 */
public final class MatrixFiles {
  /** Where the files lie. */
  @FunctionalInterface
  public interface Folder {
    /**
     * Returns the text of a file.
     *
     * @throws InputException if it cannot be read
     */
    String text(String name);
  }

  private MatrixFiles() {}

  /** Reads a model, with the files that its text names. */
  public static Model parse(String name, String text, Folder folder) {
    return Model.parse(name, withValues(name, text, folder));
  }

  /** Returns a text with the values of the files that it names. */
  public static String withValues(String name, String text, Folder folder) {
    var whole = new StringBuilder(text);
    for (Token file : uses(text)) {
      try {
        requireBeside(file.value());
        double[][] values =
            DataTable.of(new DataFile(file.value(), folder.text(file.value()))).matrix();
        whole
            .append(whole.charAt(whole.length() - 1) == '\n' ? "" : "\n")
            .append(line(file.value(), values));
        if (whole.length() > InputLimits.CHARACTERS) {
          throw new InputException(
              "With its numbers the model exceeds the limit of "
                  + InputLimits.CHARACTERS
                  + " characters.");
        }
      } catch (InputException fault) {
        throw new NamedText(name, text)
            .error(
                file.start(),
                file.end(),
                "the file " + NamedText.quote(file.value()) + " cannot be used",
                fault.getMessage());
      }
    }
    return whole.toString();
  }

  /** Returns the files that a text needs, of those that it may name. */
  public static List<String> namedIn(String text) {
    return uses(text).stream().map(Token::value).filter(name -> objection(name).isEmpty()).toList();
  }

  /** Returns the folder of a model's file. A link that leads out of it is refused. */
  public static Folder beside(Path model) {
    return name -> {
      try {
        Path folder = model.toAbsolutePath().resolveSibling("").toRealPath();
        Path file = model.resolveSibling(name);
        if (Files.exists(file)
            && !(file.toRealPath().startsWith(folder) && Files.isRegularFile(file))) {
          throw new InputException(
              "It is not an ordinary file in the model's folder. Put a copy there.");
        }
        return TextFiles.read(file).text();
      } catch (IOException | InvalidPathException e) {
        throw new InputException(name + " cannot be read: " + e.getMessage());
      }
    };
  }

  private static void requireBeside(String name) {
    Optional<String> objection = objection(name);
    if (objection.isPresent()) {
      throw new InputException(objection.get());
    }
  }

  private static Optional<String> objection(String name) {
    if (name.matches("(?s)([/~]|[A-Za-z]:).*") || List.of(name.split("[/\\\\]")).contains("..")) {
      return Optional.of(
          "It lies outside the model's folder. Put a copy beside the model, and give only its name.");
    }
    if (name.isEmpty() || name.contains("\\") || name.chars().anyMatch(Character::isISOControl)) {
      return Optional.of("Give its name, with / after any folder.");
    }
    return name.matches("(?i).*\\.(xls[xm]?|ods)")
        ? Optional.of("Save the sheet as CSV.")
        : Optional.empty();
  }

  /** Returns the first mention of each file whose values the text does not yet hold. */
  private static List<Token> uses(String text) {
    if (!text.contains("file")
        || !text.contains("index")
        || text.length() > InputLimits.CHARACTERS) {
      return List.of();
    }
    List<Token> tokens =
        Lexer.tokens(text).stream().filter(token -> token.kind() != Kind.SPACE).toList();
    var used = new LinkedHashMap<String, Token>();
    var held = new HashSet<String>();
    for (int at = 0; at + 1 < tokens.size(); at++) {
      Token name = tokens.get(at + 1);
      if (tokens.get(at).value().equals("file") && name.kind() == Kind.LABEL) {
        if (tokens.get(at).kind() == Kind.KEYWORD) {
          held.add(name.value());
        } else if (at > 1
            && tokens.get(at - 1).value().equals("=")
            && tokens.get(at - 2).value().equals("]")) {
          used.putIfAbsent(name.value(), name);
        }
      }
    }
    used.keySet().removeAll(held);
    return List.copyOf(used.values());
  }

  private static String line(String name, double[][] values) {
    return Arrays.stream(values)
        .map(row ->
            Arrays.stream(row)
                .mapToObj(NumberText.OPTION::exact)
                .collect(Collectors.joining(", ", "  [", "]")))
        .collect(Collectors.joining(",\n", "file \"" + name + "\" = [\n", "]\n"));
  }
}
