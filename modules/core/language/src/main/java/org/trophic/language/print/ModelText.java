package org.trophic.language.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.language.Expressions;
import org.trophic.language.syntax.Domain;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Node;

/** Writes model text as a person would. Reading it back gives the same values, to the bit. */
public final class ModelText {
  private static final int WIDTH = 100;

  private final ModelSyntax syntax;
  private final Set<String> names;
  private final TextWriter writer;

  private ModelText(ModelSyntax syntax) {
    this.syntax = syntax;
    this.names = syntax.names();
    this.writer = new TextWriter(syntax.kind(), names::contains);
  }

  /** Returns an expression, with time as {@code t}. */
  public static String of(Expr expr) {
    return of(Trees.of(expr, Map.of()));
  }

  /** Returns a tree, with time as {@code t}. */
  public static String of(Node node) {
    return new TextWriter(ModelKind.FLOW, _ -> false).write(node);
  }

  /** Returns an expression of a model, in a form that {@link Expressions#parse} reads. */
  public static String of(Model model, Expr expr) {
    return new ModelText(Expressions.syntax(model)).writer.write(Trees.of(expr, lags(model)));
  }

  /** Returns a whole model, at its present values. Comments are lost. */
  public static String of(Model model) {
    return of(Expressions.syntax(model), List.of());
  }

  /** Returns a whole model, with paragraphs of comment above its equations. */
  public static String of(ModelSyntax syntax, List<String> comments) {
    return new ModelText(syntax).text(comments);
  }

  /** Returns the way to write each lag and each delayed value of a model. */
  static Map<Expr, Node> lags(Model model) {
    var lags = new HashMap<Expr, Node>();
    for (int i = 0; i < model.states().size(); i++) {
      if (model.states().get(i).isLag()) {
        Expr later = model.equations().get(i);
        lags.put(
            model.states().get(i).expr(),
            lags.get(later) instanceof Node.Shift(String state, int steps)
                ? new Node.Shift(state, steps - 1)
                : new Node.Shift(later.name(), -1));
      }
    }
    Delays.of(model)
        .values()
        .forEach(value ->
            lags.put(
                value.variable(),
                new Node.Delayed(
                    model.states().get(value.state()).name(), Trees.of(value.lag(), Map.of()))));
    return lags;
  }

  private String text(List<String> comments) {
    var heading = new ArrayList<>(wrapped("title", syntax.heading().title(), Integer.MAX_VALUE));
    heading.addAll(wrapped("about", syntax.heading().about(), WIDTH));
    heading.addAll(wrapped("cite", syntax.heading().cite(), WIDTH));
    var body = new ArrayList<String>();
    comments.forEach(comment -> body.addAll(wrapped("#", comment, WIDTH)));
    syntax.equations().stream()
        .filter(equation -> !syntax.rates().counts().contains(equation.state()))
        .forEach(equation -> body.add(equation(equation)));
    syntax.rates().lines().forEach(line -> body.add(event("rate ", line)));
    syntax.definitions().forEach(definition -> body.add(definition(definition)));
    syntax.events().forEach(event -> body.add(event(event.periodic() ? "every " : "when ", event)));
    var declarations = new ArrayList<String>();
    if (!syntax.noises().isEmpty()) {
      declarations.add("noise " + String.join(", ", syntax.noises()));
    }
    declare("param", syntax.parameters(), declarations);
    syntax.domain().ifPresent(domain -> declare(domain, declarations));
    declare("state", syntax.states(), declarations);
    syntax
        .histories()
        .forEach(history ->
            declarations.add("history " + history.state() + " = " + writer.write(history.value())));
    declarations.addAll(defaults());
    return Stream.of(heading, body, declarations)
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join("\n", lines) + "\n")
        .collect(joining("\n"));
  }

  /** Breaks only before a letter or a digit, since a line that starts with "=" is an equation. */
  private static List<String> wrapped(String keyword, String text, int width) {
    var lines = new ArrayList<String>();
    var line = new StringBuilder(keyword);
    for (String word : text.replaceAll("\\R", " ").split(" ", -1)) {
      boolean full = line.length() > keyword.length() && line.length() + word.length() >= width;
      if (full && !word.isEmpty() && Character.isLetterOrDigit(word.charAt(0))) {
        lines.add(line.toString());
        line.setLength(keyword.length());
      }
      line.append(' ').append(word);
    }
    lines.add(line.toString());
    return text.isBlank() ? List.of() : lines;
  }

  private String equation(Assignment equation) {
    String state = equation.state();
    String left = syntax.kind() == ModelKind.MAP ? writer.shifted(state, 1) : state + "'";
    return syntax.orderOf(state).map(order -> "D^" + raised(order) + " " + state).orElse(left)
        + " = "
        + writer.write(equation.value());
  }

  /** Anything but a short name or number needs braces, to set it off from the state. */
  private String raised(Node order) {
    String text = writer.write(order);
    return text.matches("[a-zA-Z][a-zA-Z\\d]*|[\\d.]+") ? text : "{" + text + "}";
  }

  private String definition(Definition definition) {
    List<String> arguments = definition.arguments();
    String left =
        switch (definition.purpose()) {
          case TERM -> definition.name();
          case OUTPUT -> "output " + definition.name();
          case CONDITION -> "condition " + definition.name();
          case INPUT -> "input " + definition.name();
          case FUNCTION -> definition.name() + "(" + String.join(", ", arguments) + ")";
        };
    var inner =
        new TextWriter(syntax.kind(), name -> names.contains(name) || arguments.contains(name));
    return definition.purpose() == ModelSyntax.Purpose.INPUT
        ? left
        : left + " = " + inner.write(definition.body());
  }

  private String event(String keyword, Rule event) {
    return keyword
        + writer.write(event.trigger())
        + event.assignments().stream()
            .map(change -> change.state() + " = " + writer.write(change.value()))
            .collect(joining(", ", ": ", ""));
  }

  private List<String> defaults() {
    var byAnalysis = new LinkedHashMap<String, StringJoiner>();
    for (ModelSyntax.Default each : syntax.defaults()) {
      byAnalysis
          .computeIfAbsent(
              each.analysis(), id -> new StringJoiner(", ", "default " + id + ": ", ""))
          .add(each.option() + " = " + each.value());
    }
    return byAnalysis.values().stream().map(StringJoiner::toString).toList();
  }

  private void declare(Domain domain, List<String> lines) {
    lines.add(
        domain.extents().stream()
            .map(extent -> extent.coordinate() + range(extent.ends()))
            .collect(joining(", ", "space ", "")));
    List<Domain.Extent> periodic =
        domain.extents().stream().filter(Domain.Extent::periodic).toList();
    if (!periodic.isEmpty()) {
      lines.add(
          "boundary periodic"
              + (periodic.equals(domain.extents())
                  ? ""
                  : " in " + periodic.getFirst().coordinate()));
    }
    for (Domain.Edge edge : domain.edges()) {
      String where =
          edge.side()
              .map(side ->
                  " at "
                      + domain.extents().get(side.dimension()).coordinate()
                      + " = "
                      + writer.write(domain.position(side)))
              .orElse("");
      lines.add("boundary " + edge.state() + " = " + writer.write(edge.value()) + where);
    }
  }

  private String range(ModelSyntax.Ends ends) {
    return " in [" + writer.write(ends.from()) + ", " + writer.write(ends.to()) + "]";
  }

  /** Values with no range or label share a line. */
  private void declare(String keyword, List<Quantity> quantities, List<String> lines) {
    boolean shareable = false;
    for (Quantity quantity : quantities) {
      boolean open =
          syntax.domain().isPresent()
              && syntax.domain().get().unstarted().contains(quantity.name());
      String text = quantity.name() + (open ? "" : " = " + writer.write(quantity.value()));
      boolean bare = quantity.range().isEmpty() && quantity.label().isEmpty();
      if (open && bare) {
        continue;
      }
      if (bare && shareable && lines.getLast().length() + text.length() + 2 <= WIDTH) {
        lines.add(lines.removeLast() + ", " + text);
        continue;
      }
      String range = quantity.range().map(this::range).orElse("");
      String label = quantity.label().replaceAll("[\"“”„«»]", "'");
      lines.add(keyword + " " + text + range + (label.isEmpty() ? "" : " \"" + label + "\""));
      shareable = bare;
    }
  }
}
