package org.trophic.jobs;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.files.UserFolder;

/**
 * Finds the executor for an address: a plug-in's, or the optional Spark module's. That module is in
 * the user's folder, and is loaded only here, so that its jars do not slow down other runs.
 */
public final class Clusters {
  private static final String SPARK = "spark://";

  private static @Nullable ChunkExecutor spark;

  private Clusters() {}

  /**
   * Returns the executor that serves an address. It does not connect.
   *
   * @throws InputException if none is installed
   */
  public static ChunkExecutor executorFor(String address, Catalogue catalogue) {
    for (ChunkExecutor candidate : catalogue.all(ChunkExecutor.class)) {
      if (candidate.serves(address)) {
        return candidate;
      }
    }
    String install = "To add it, run scripts/cluster install in a checkout of Trophic.";
    if (!address.startsWith(SPARK)) {
      throw new InputException(
          "\"%s\" is not the address of a cluster. Apache Spark's is like %sHOST:7077.%s"
              .formatted(address, SPARK, sparkJar().isFile() ? "" : " " + install));
    }
    return spark()
        .orElseThrow(() ->
            new InputException("A cluster needs Apache Spark, which is not installed. " + install));
  }

  private static File sparkJar() {
    return UserFolder.path().resolve(Path.of("spark", "trophic-spark.jar")).toFile();
  }

  private static synchronized Optional<ChunkExecutor> spark() {
    File module = sparkJar();
    File[] libraries = new File(module.getParentFile(), "jars").listFiles();
    if (spark == null && module.isFile() && libraries != null) {
      var urls = new ArrayList<URL>();
      urls.add(url(module));
      Arrays.stream(libraries).sorted().map(Clusters::url).forEach(urls::add);
      var loader = new URLClassLoader("spark", urls.toArray(URL[]::new), new OnlyTrophic());
      try {
        spark = ServiceLoader.load(ChunkExecutor.class, loader).findFirst().orElse(null);
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new InputException(
            module.getParent()
                + " is damaged, or is for another version. Run scripts/cluster install again.");
      }
    }
    return Optional.ofNullable(spark);
  }

  private static URL url(File jar) {
    try {
      return jar.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hides the host's libraries, of which Spark has versions of its own. */
  private static final class OnlyTrophic extends ClassLoader {
    OnlyTrophic() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.matches("org\\.(trophic\\.(api|jobs)|openide)\\..*")) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, Clusters.class.getClassLoader());
    }
  }
}
