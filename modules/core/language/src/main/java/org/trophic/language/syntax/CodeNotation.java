package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.text.NamedText;

/**
 * Recognises lines of MATLAB, R, Python and Mathematica in a text, and writes them as a model does.
 */
final class CodeNotation {
  private static final int LONGEST_LINE = 2000;
  private static final String NAME = "[A-Za-z][A-Za-z0-9_]*";
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern FREE_TEXT = Pattern.compile("\\s*(title|about|cite|default)\\s");
  private static final Pattern FRAME =
      Pattern.compile(
          "\\s*(function\\b.*=.*\\(.*|def\\s.*:|(import|from|return)\\s[^=]*|end(function)?;?|list\\(.*|return\\(.*|with\\(.*\\{|\\}\\)?"
              + "|[\\w.]+\\s*(<-|=)\\s*function\\s*\\(.*)\\s*");
  private static final Pattern RATE =
      Pattern.compile(
          "(\\s*)(?:d("
              + NAME
              + "?)([._]?dt)?|("
              + NAME
              + "?)_?dot)(?:[(\\[](\\d+)[)\\]])?\\s*(<-|=(?!=))");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "\\s*(?:param\\s+)?(" + NAME + ")\\s*(?:'|[(\\[]\\s*[nt]\\s*\\+\\s*1\\s*[)\\]])?\\s*=");
  private static final Pattern COMMENT =
      Pattern.compile(
          "^([^#\"]*?(?:^|;|\\s(?=%+ ?[A-Za-z]{3})|\\s(?=// ?[A-Za-z]{3}))\\s*)(?:%+|//)");
  private static final Pattern WOLFRAM_CALL =
      Pattern.compile("\\b(Exp|Log|Sqrt|Abs|Sin|Cos|Tan|Tanh|Min|Max|Sign|Floor|Mod|If)\\[");

  private record Rule(Pattern pattern, String replacement) {
    Rule(String pattern, String replacement) {
      this(Pattern.compile(pattern), replacement);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule("\\s*\\.\\.\\.\\s*$", ""),
          new Rule("^(\\s*" + "[\\w.]+)\\s*<-\\s*", "$1 = "),
          new Rule(
              "\\b(?:np|numpy|math|Math|sp|scipy|jnp)\\.(?:power|pow)\\(([^(),]+),\\s*([^(),]+)\\)",
              "(($1)^($2))"),
          new Rule("\\b(?:np|numpy|jnp)\\.(max|min)imum\\b|\\bp(max|min)(?=\\()", "$1$2"),
          new Rule("\\b(?:np|numpy|jnp)\\.where\\b", "if"),
          new Rule("\\b(?:np|numpy|math|Math|sp|scipy|jnp)\\.e\\b", "exp(1)"),
          new Rule("\\b(?:np|numpy|math|Math|sp|scipy|jnp)\\.(?:(a)rc)?(?=[a-z])", "$1"),
          new Rule("(?:(?<![\\d.])|(?<=[A-Za-z_.]\\d{1,20}))\\.(?=[*/^])", ""),
          new Rule("~=", "!="),
          new Rule("(?<=\\b[A-Za-z]\\w{0,40})\\.(?=[A-Za-z])", "_"),
          new Rule("\\[0\\]\\s*==", "(0) ="),
          new Rule("\\[\\s*([nt])\\s*\\+\\s*1\\s*\\]\\s*==", "($1+1) ="),
          new Rule("'\\[t\\]\\s*==", "' ="));

  private final NamedText source;
  private final Map<String, Integer> mentions = new HashMap<>();
  private final Set<String> arrays = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();

  CodeNotation(NamedText source) {
    this.source = source;
    for (String line :
        source.text().lines().filter(line -> line.length() <= LONGEST_LINE).toList()) {
      if (!FRAME.matcher(line).matches()) {
        WORD.matcher(line).results().forEach(word -> mentions.merge(word.group(), 1, Integer::sum));
      }
      Matcher rate = RATE.matcher(line);
      if (rate.lookingAt() && rate.group(5) != null) {
        arrays.add(stateOf(rate));
      }
      Matcher equation = ASSIGNMENT.matcher(line);
      if (equation.lookingAt()) {
        assigned.add(equation.group(1));
      }
    }
  }

  private static String stateOf(Matcher rate) {
    return rate.group(2) != null ? rate.group(2) : rate.group(4);
  }

  /** Returns an error for each line of code, with the corrected line as its fix. */
  List<InputException> errors(int most) {
    var errors = new ArrayList<InputException>();
    Matcher line = LINE.matcher(source.text());
    while (errors.size() < most && line.find()) {
      String corrected = corrected(line.group());
      if (!corrected.equals(line.group())) {
        String fix =
            corrected.strip().startsWith("#") ? "Remove it, or make it a comment: " : "Write: ";
        errors.add(
            source
                .error(
                    line.start(),
                    line.end(),
                    "this line is in the notation of a program",
                    fix + new NamedText("", corrected).visible().strip())
                .withFix(new Fix(line.start(), line.end(), corrected)));
      }
    }
    return errors;
  }

  /** Returns the whole text with each line corrected. */
  String correctedText() {
    return LINE.matcher(source.text())
        .replaceAll(line -> Matcher.quoteReplacement(corrected(line.group())));
  }

  private String corrected(String line) {
    if (line.length() > LONGEST_LINE || FREE_TEXT.matcher(line).lookingAt()) {
      return line;
    }
    if (FRAME.matcher(line).matches()) {
      return "# " + line.strip();
    }
    String commented = COMMENT.matcher(line).replaceFirst("$1#");
    int end = 0;
    while (end < commented.length() && "#\"“".indexOf(commented.charAt(end)) < 0) {
      end++;
    }
    String code = commented.substring(0, end);
    if (code.contains("\\") && !code.contains("\\[")) {
      return commented;
    }
    String plain = withRate(withWolframBrackets(code));
    for (Rule rule : RULES) {
      plain = rule.pattern.matcher(plain).replaceAll(rule.replacement);
    }
    for (String array : arrays) {
      plain = plain.replaceAll("\\b" + array + "[(\\[](\\d+)[)\\]]", array + "$1");
    }
    return (plain.equals(code) ? code : plain.replaceAll("(?<=\\d)\\.(?=[*/^])|;(?=\\s*$)", ""))
        + commented.substring(end);
  }

  /**
   * {@code dN =} names a rate if nothing uses {@code dN}, and something uses an undefined {@code
   * N}.
   */
  private String withRate(String code) {
    Matcher rate = RATE.matcher(code);
    if (!rate.lookingAt() || code.substring(rate.end()).matches(".*\\bd ?t\\b.*")) {
      return code;
    }
    String state = stateOf(rate);
    String index = Objects.requireNonNullElse(rate.group(5), "");
    boolean marked = rate.group(3) != null || !index.isEmpty();
    boolean isRate =
        !assigned.contains(state + index)
            && (marked
                || (mentions.containsKey(state) && mentions.getOrDefault("d" + state, 0) <= 1));
    return isRate ? rate.group(1) + state + index + "' =" + code.substring(rate.end()) : code;
  }

  private static String withWolframBrackets(String code) {
    if (!code.contains("==") && !WOLFRAM_CALL.matcher(code).find()) {
      return code;
    }
    var plain = new StringBuilder(code);
    Matcher call = WOLFRAM_CALL.matcher(code);
    while (call.find()) {
      int close = call.end();
      for (int depth = 1; close < code.length(); close++) {
        depth += code.charAt(close) == '[' ? 1 : code.charAt(close) == ']' ? -1 : 0;
        if (depth == 0) {
          plain.replace(call.start(), call.end(), call.group(1).toLowerCase(Locale.ROOT) + "(");
          plain.setCharAt(close, ')');
          break;
        }
      }
    }
    boolean isEquation = code.matches(".*\\]\\s*==.*");
    String named =
        Pattern.compile("\\\\\\[(\\w+)\\]")
            .matcher(plain)
            .replaceAll(letter -> letter.group(1).toLowerCase(Locale.ROOT));
    return isEquation
        ? named.replaceAll("(?<=\\w)\\[t\\](?!\\s*==)|^\\s*(\\w+\\s*=\\s*)?\\{|\\};?\\s*$", "")
        : named;
  }
}
