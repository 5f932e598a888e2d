package org.trophic.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.jobs.Request;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.ContentsReader;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Setup;
import org.trophic.project.yaml.Yaml;
import org.trophic.project.yaml.YamlDocument;
import org.trophic.settings.Schema;

/**
 * A project at one moment. It is immutable, safe on any thread, and never touches the disk. Models
 * are read when they are first needed.
 */
public final class Project {
  private static final Pattern OPTION = Pattern.compile("--([\\w-]+)( [^=:\\s]+(?==))?");

  private final String origin;
  private final ProjectFiles files;
  private final Catalogue catalogue;
  private final YamlDocument document;
  private final Contents contents;
  private final ProjectModels models;

  private Project(String origin, ProjectFiles files, Catalogue catalogue, @Nullable Project last) {
    this.origin = origin;
    this.files = files;
    this.catalogue = catalogue;
    this.document =
        last != null && last.files.main().equals(files.main())
            ? last.document
            : YamlDocument.parse(origin + ProjectFiles.MAIN, files.main());
    var modelFiles = new LinkedHashSet<String>();
    files.texts().keySet().forEach(path -> ProjectFiles.modelAt(path).ifPresent(modelFiles::add));
    this.contents = ContentsReader.read(document, modelFiles);
    this.models = new ProjectModels(this, last == null ? Map.of() : last.models.known());
  }

  /**
   * Reads a project. Errors in single entries do not stop it: see {@link Contents#problems}.
   *
   * @param origin what messages put before a file's path, such as {@code paper/}
   * @throws InputException if the project file is not YAML, or is of a newer format
   */
  public static Project read(String origin, ProjectFiles files, Catalogue catalogue) {
    return new Project(origin, files, catalogue, null);
  }

  /** Returns the project that other files make, in the same place. Unchanged models are kept. */
  public Project with(ProjectFiles changed) {
    return changed.equals(files) ? this : new Project(origin, changed, catalogue, this);
  }

  /** Returns the texts. */
  public ProjectFiles files() {
    return files;
  }

  /** Returns what the project file says. */
  public Contents contents() {
    return contents;
  }

  /** Returns what is installed. */
  public Catalogue catalogue() {
    return catalogue;
  }

  String origin() {
    return origin;
  }

  YamlDocument document() {
    return document;
  }

  /**
   * Returns a model at the values of its text. A derived one is made from its source as that is
   * now.
   *
   * @throws InputException if its text has an error, or it cannot be derived
   */
  public Model model(String name) {
    return models.named(name);
  }

  /**
   * Returns a setup that names its model, and holds the values of its scenario too.
   *
   * @throws InputException if it has no model, or its scenarios have an error
   */
  public Setup flattened(Setup setup) {
    return Cases.flattened(this, List.of(setup));
  }

  /**
   * Returns a setup's model with its values.
   *
   * @throws InputException if the model has an error, or lacks a name that the setup gives
   */
  public Model model(Setup setup) {
    return Cases.model(this, flattened(setup));
  }

  /**
   * Returns the runs that an analysis stands for: for each point of its grid, each of its cases.
   *
   * @throws InputException if a model or a value is invalid
   */
  public List<Case> cases(AnalysisSpec analysis) {
    return within(analysis.item(), () -> Cases.of(this, analysis));
  }

  /**
   * Returns the analysis or comparison with a name.
   *
   * @throws InputException if its entry has an error
   */
  public AnalysisSpec analysis(String name) {
    AnalysisSpec found = contents.analyses().get(name);
    if (found == null) {
      throw new InputException("the analysis " + name + " could not be read");
    }
    return found;
  }

  /** Returns the errors in entries, models and scenarios, each once. It runs no analysis. */
  public List<InputException> faults() {
    var faults = new LinkedHashMap<String, InputException>();
    contents.problems().forEach(fault -> faults.put(fault.getMessage(), fault));
    brokenItems().values().forEach(fault -> faults.put(fault.getMessage(), fault));
    return List.copyOf(faults.values());
  }

  /** Returns the models and scenarios that cannot be made, each with the reason. */
  public Map<Item, InputException> brokenItems() {
    var broken = new LinkedHashMap<Item, InputException>();
    for (Item.Kind kind : List.of(Item.Kind.MODEL, Item.Kind.SCENARIO)) {
      for (Item item : contents.items(kind)) {
        try {
          model(Setup.of(item));
        } catch (InputException fault) {
          broken.put(item, located(item, fault));
        }
      }
    }
    return broken;
  }

  /** Returns why analyzers would refuse their options, for those that are installed. */
  public List<InputException> optionFaults() {
    var faults = new ArrayList<InputException>();
    for (AnalysisSpec analysis : contents.analyses().values()) {
      try {
        if (RequiredPlugins.missing(this, analysis).isEmpty()) {
          for (Case each : cases(analysis)) {
            Request request = each.request();
            Schema.of(catalogue.analyzer(request.analyzer()).declaration())
                .bind(request.model(), request.options());
          }
        }
      } catch (InputException fault) {
        faults.add(located(analysis.item(), fault));
      }
    }
    return faults;
  }

  /** Returns where an item's entry starts in the project file. */
  public InputException.Place place(Item item) {
    return document.place(key(item));
  }

  /** Does work for an item, and reports any error that has no location at the item's entry. */
  public <T> T within(Item item, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException fault) {
      throw located(item, fault);
    }
  }

  /**
   * Locates an error that has no location at the item's entry, or at the option that it concerns.
   */
  public InputException located(Item item, InputException fault) {
    if (fault.place().isPresent()) {
      return fault;
    }
    String message = fault.getMessage();
    Yaml at = key(item);
    Matcher option = OPTION.matcher(message);
    if (option.find()) {
      Optional<Yaml> entry = document.at(item.path());
      at = entry.flatMap(value -> keyIn(value, option.group(1))).orElse(at);
      if (option.group(2) != null) {
        Optional<Yaml> values = entry.flatMap(value -> value.child(option.group(1)));
        at = values.flatMap(value -> keyIn(value, option.group(2).strip())).orElse(at);
      }
    }
    return document.fault(at, item + ": " + message);
  }

  private Yaml key(Item item) {
    Yaml section = document.root().child(item.kind().section()).orElse(Yaml.nothing());
    return keyIn(section, item.name()).or(() -> section.child(item.name())).orElse(section);
  }

  private static Optional<Yaml> keyIn(Yaml value, String key) {
    return value instanceof Yaml.Mapping mapping && mapping.indexOf(key) >= 0
        ? Optional.of(mapping.entries().get(mapping.indexOf(key)).key())
        : Optional.empty();
  }
}
