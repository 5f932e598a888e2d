package org.trophic.workbench.plots.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.jobs.Request;
import org.trophic.settings.BoundSettings;
import org.trophic.settings.OptionSpec;
import org.trophic.settings.Schema;
import org.trophic.settings.SweepOptions;

/** Looks up analyzers by id, where one that is not installed is no error. */
public final class Analyses {
  /**
   * Caches the bundled analyzers, which each step of a slider asks for many times. Only plug-ins
   * can be removed, and only their ids contain a dot.
   */
  private static final Map<String, Declaration<?>> BUNDLED = new ConcurrentHashMap<>();

  private static final Map<String, Schema<?>> SCHEMAS = new ConcurrentHashMap<>();

  private Analyses() {}

  private static <T> T remembered(Map<String, T> known, String id, Function<String, T> maker) {
    return id.contains(".") ? maker.apply(id) : known.computeIfAbsent(id, maker);
  }

  /** Returns the declarations of all that are installed. */
  public static List<Declaration<?>> all() {
    var found = new ArrayList<Declaration<?>>();
    for (Analyzer<?> analyzer : Catalogue.installed().all(Analyzer.class)) {
      found.add(analyzer.declaration());
    }
    return found;
  }

  /** Returns the declarations of those that are worth offering for a model. */
  public static List<Declaration<?>> suiting(Model model) {
    return all().stream().filter(declaration -> declaration.suits(model)).toList();
  }

  /** Returns an analyzer's declaration. */
  public static Optional<Declaration<?>> declaration(String id) {
    try {
      return Optional.of(
          remembered(BUNDLED, id, _ -> Catalogue.installed().analyzer(id).declaration()));
    } catch (InputException absent) {
      return Optional.empty();
    }
  }

  /** Returns an analyzer's title, or else its id. */
  public static String title(String id) {
    return declaration(id).map(Declaration::title).orElse(id);
  }

  /** Returns an analyzer's options, unless it declares them wrongly: its run then says how. */
  public static Optional<Schema<?>> schema(String id) {
    try {
      return declaration(id).map(found -> remembered(SCHEMAS, id, _ -> Schema.of(found)));
    } catch (IllegalArgumentException mistake) {
      return Optional.empty();
    }
  }

  /** Returns one option of a request's analyzer. */
  public static Optional<OptionSpec> option(Request request, String name) {
    return schema(request.analyzer()).flatMap(each -> each.option(name, request.model().kind()));
  }

  /** Returns a request with its defaults filled in, unless it is refused. */
  public static Optional<BoundSettings<?>> bound(Request request) {
    try {
      return schema(request.analyzer()).map(each -> each.bind(request.model(), request.options()));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** Returns the sweeps of the option {@code vary}: none if they do not fit the model. */
  public static List<Sweep> sweeps(Model model, Options options) {
    try {
      return SweepOptions.parse(model, SweepOptions.VARY, options.get(SweepOptions.VARY));
    } catch (InputException refused) {
      return List.of();
    }
  }

  /** Returns options with other values of one option. */
  public static Options replaced(Options options, String name, List<?> values) {
    Options changed = options.without(name);
    for (Object value : values) {
      changed = changed.with(name, value.toString());
    }
    return changed;
  }

  /** Tells whether one of the variables has this name. */
  public static boolean has(List<Variable> variables, String name) {
    return variables.stream().anyMatch(variable -> variable.name().equals(name));
  }
}
