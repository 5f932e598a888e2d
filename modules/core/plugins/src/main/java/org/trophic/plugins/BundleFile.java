package org.trophic.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;

/**
 * What a bundle's manifest and list of entries say. Reading them runs none of its code, and does
 * not start Felix.
 *
 * @param services the names of the services that it registers in META-INF/services
 * @param activated whether it has an activator, which may register any service
 * @param library whether it exports packages to other bundles
 */
record BundleFile(
    Path path,
    String name,
    String version,
    String title,
    boolean hasCode,
    Set<String> services,
    boolean activated,
    boolean library) {
  static final String SERVICES = "META-INF/services/";

  /** The name becomes a file's name, so it must be a plain one. */
  static final String NAME = "[A-Za-z0-9_][A-Za-z0-9_.-]{0,99}";

  private static final long MOST_BYTES_UNPACKED = 2L << 30;

  static BundleFile read(Path path) throws PluginRejection {
    try (var jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = header(headers, "Bundle-SymbolicName").split(";", -1)[0].strip();
      if (name.isEmpty()) {
        throw new PluginRejection("is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      if (!name.matches(NAME)) {
        throw new PluginRejection(
            "has a Bundle-SymbolicName that is not made of letters, digits and dots");
      }
      var services = new HashSet<String>();
      // Classes may also be in an inner archive of any name, or come from another bundle.
      boolean activated = !header(headers, "Bundle-Activator").isEmpty();
      boolean code = activated || !header(headers, "Bundle-ClassPath").isEmpty();
      for (JarEntry entry : Collections.list(jar.entries())) {
        String inner = entry.getName();
        code |= inner.endsWith(".class") || inner.endsWith(".jar");
        if (inner.startsWith(SERVICES) && !entry.isDirectory()) {
          services.add(inner.substring(SERVICES.length()));
          code = true;
        } else if (inner.startsWith(BundleModels.ROOT)) {
          services.add(Extension.MODELS.type().getName());
        }
      }
      return new BundleFile(
          path,
          name,
          header(headers, "Bundle-Version"),
          header(headers, "Bundle-Name"),
          code,
          Set.copyOf(services),
          activated,
          !header(headers, "Export-Package").isEmpty());
    } catch (IOException | IllegalArgumentException e) {
      throw new PluginRejection("is damaged, or is not a jar file (" + e.getMessage() + ")");
    }
  }

  private static String header(Attributes headers, String name) {
    return Objects.requireNonNullElse(headers.getValue(name), "").strip();
  }

  /** Checks every entry against its checksum, which reading a jar does not do. */
  void verify() throws PluginRejection {
    var buffer = new byte[1 << 16];
    long total = 0;
    try (var jar = new JarFile(path.toFile(), false)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        var checksum = new CRC32();
        try (InputStream in = jar.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            checksum.update(buffer, 0, count);
            total += count;
            if (total > MOST_BYTES_UNPACKED) {
              throw new PluginRejection("is larger than the limit of 2 GB when unpacked");
            }
          }
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw new PluginRejection(
              "is damaged: " + entry.getName() + " does not match its checksum");
        }
      }
    } catch (IOException e) {
      throw new PluginRejection("is damaged (" + e.getMessage() + ")");
    }
  }

  boolean mayOffer(Class<?> service) {
    return activated || services.contains(service.getName());
  }

  Plugin described(List<String> adds, Optional<String> problem) {
    return new Plugin(name, version, title, hasCode, adds, problem);
  }
}
