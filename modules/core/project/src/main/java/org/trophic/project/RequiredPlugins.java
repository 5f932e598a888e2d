package org.trophic.project;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.model.Transform;
import org.trophic.api.solver.Solver;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.Contents;

/** The plug-ins that a project needs, which it names by the ids of what they supply. */
public final class RequiredPlugins {
  private RequiredPlugins() {}

  static boolean isPluginId(String id) {
    return id.contains(".");
  }

  /** Returns the words for a plug-in that is not installed. */
  public static String absence(String id) {
    return "it needs the plug-in " + id + ", which is not installed";
  }

  /** Returns the ids from plug-ins that a project lists or uses, in alphabetical order. */
  public static List<String> needed(Contents contents) {
    var ids = new TreeSet<>(contents.plugins());
    contents.models().values().forEach(m -> m.derivation().ifPresent(d -> ids.add(d.transform())));
    contents.analyses().values().forEach(analysis -> ids.addAll(usedBy(analysis)));
    return ids.stream().filter(RequiredPlugins::isPluginId).toList();
  }

  /** Returns the needed ids that nothing installed supplies. */
  public static List<String> missing(Project project) {
    return absent(needed(project.contents()), project.catalogue());
  }

  /** Returns the ids that an analysis or its models need, and that nothing installed supplies. */
  public static List<String> missing(Project project, AnalysisSpec analysis) {
    return absent(
        usedBy(analysis).stream().filter(RequiredPlugins::isPluginId).toList(),
        project.catalogue());
  }

  private static Set<String> usedBy(AnalysisSpec analysis) {
    var ids = new TreeSet<>(analysis.setup().options().get("solver"));
    ids.add(analysis.analyzer());
    for (AnalysisSpec.Variant variant : analysis.variants()) {
      ids.add(variant.analyzer());
      ids.addAll(variant.setup().options().get("solver"));
    }
    return ids;
  }

  private static List<String> absent(List<String> ids, Catalogue catalogue) {
    if (ids.isEmpty()) {
      return ids;
    }
    var absent = new TreeSet<>(ids);
    for (Analyzer<?> analyzer : catalogue.all(Analyzer.class)) {
      absent.remove(analyzer.declaration().id());
    }
    catalogue.all(Transform.class).forEach(transform -> absent.remove(transform.id()));
    catalogue.all(Solver.class).forEach(solver -> absent.remove(solver.id()));
    return List.copyOf(absent);
  }
}
