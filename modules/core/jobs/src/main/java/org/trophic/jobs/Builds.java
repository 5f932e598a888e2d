package org.trophic.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.lang.reflect.Proxy;
import java.net.URLDecoder;
import java.security.CodeSource;
import java.util.List;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Analyzer;

/** Identifies the build of an analyzer, so that another build does not reuse its results. */
public final class Builds {
  private Builds() {}

  /** Returns the build of the installed analyzer with this id, if it is a plug-in's. */
  public static List<String> ofPlugin(String id) {
    try {
      return id.contains(".") ? List.of(of(Catalogue.installed().analyzer(id))) : List.of();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** Returns a text that changes when Trophic is rebuilt, or the analyzer's plug-in is replaced. */
  public static String of(Analyzer<?> analyzer) {
    if (Proxy.isProxyClass(analyzer.getClass())) {
      // A plug-in's analyzer comes wrapped, and describes itself by its bundle's name and date.
      return Trophic.version() + " " + analyzer;
    }
    CodeSource source = analyzer.getClass().getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Trophic.version();
    }
    // The platform's class loaders give a jar: URL, and the class path a file: URL.
    String path = source.getLocation().getPath().replaceFirst("^file:", "").replace("!/", "");
    return Trophic.version()
        + " "
        + new File(URLDecoder.decode(path.replace("+", "%2B"), UTF_8)).lastModified();
  }
}
