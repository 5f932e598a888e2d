package org.trophic.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The folder of plug-ins as it was at one moment.
 *
 * @param stamps what tells whether it has changed since
 * @param bundles the bundles, the oldest first
 * @param rejects the files that are not bundles
 */
record PluginFolder(List<Stamp> stamps, List<BundleFile> bundles, List<Plugin> rejects) {
  static final String ENDING = ".jar";

  /** A file, and what changes when it is replaced. */
  record Stamp(Path file, long time, long size) {}

  /** Lists the jars. A hidden one is an install that is under way, or that was interrupted. */
  static List<Stamp> stamps(Path folder) {
    File[] files = folder.toFile().listFiles();
    if (files == null) {
      return List.of();
    }
    var stamps = new ArrayList<Stamp>();
    for (File file : files) {
      if (file.getName().endsWith(ENDING) && !file.getName().startsWith(".")) {
        stamps.add(new Stamp(file.toPath(), file.lastModified(), file.length()));
      }
    }
    stamps.sort(Comparator.comparingLong(Stamp::time).thenComparing(Stamp::file));
    return stamps;
  }

  static PluginFolder read(Path folder) {
    List<Stamp> stamps = stamps(folder);
    var bundles = new ArrayList<BundleFile>();
    var rejects = new ArrayList<Plugin>();
    for (Stamp stamp : stamps) {
      try {
        BundleFile bundle = BundleFile.read(stamp.file());
        if (bundles.stream().anyMatch(other -> other.name().equals(bundle.name()))) {
          throw new PluginRejection("is a second copy of " + bundle.name());
        }
        bundles.add(bundle);
      } catch (PluginRejection e) {
        String name = String.valueOf(stamp.file().getFileName());
        rejects.add(new Plugin(name, "", "", false, List.of(), Optional.of(e.reason())));
      }
    }
    return new PluginFolder(stamps, bundles, rejects);
  }

  /** Returns the file of the plug-in that a list shows under this name. */
  Optional<Path> fileOf(String name) {
    return bundles.stream()
        .filter(bundle -> bundle.name().equals(name))
        .map(BundleFile::path)
        .findFirst()
        .or(() ->
            stamps.stream()
                .map(Stamp::file)
                .filter(file -> String.valueOf(file.getFileName()).equals(name))
                .findFirst());
  }

  /** Returns where a bundle goes: over its earlier version, and never over another bundle. */
  Path placeFor(String name, Path folder) {
    List<Path> taken = bundles.stream().map(BundleFile::path).toList();
    Path free = folder.resolve(name + ENDING);
    for (int number = 2; taken.contains(free); number++) {
      free = folder.resolve(name + "-" + number + ENDING);
    }
    return fileOf(name).orElse(free);
  }

  /** Tells whether another reading has the same files, apart from one plug-in's. */
  boolean differsOnlyIn(String name, PluginFolder other) {
    return stampsWithout(name).equals(other.stampsWithout(name));
  }

  private List<Stamp> stampsWithout(String name) {
    Optional<Path> file = fileOf(name);
    return stamps.stream().filter(stamp -> !file.equals(Optional.of(stamp.file()))).toList();
  }

  List<String> names() {
    var names = new ArrayList<String>();
    bundles.forEach(bundle -> names.add(bundle.name()));
    rejects.forEach(reject -> names.add(reject.name()));
    names.sort(null);
    return names;
  }
}
