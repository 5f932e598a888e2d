package org.trophic.plugins;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.trophic.api.analysis.Analyzer;
import org.trophic.plugins.Extension.Claim;
import org.trophic.settings.Schema;

/** The services of one plug-in, or the reason why it has none. */
final class LoadedBundle {
  private record Offer(Extension extension, Object service) {}

  private final BundleFile file;
  private final String build;
  private final Object lease;
  private final Runnable changed;
  private final List<Offer> offers = new ArrayList<>();
  private final List<String> adds = new ArrayList<>();
  private volatile @Nullable String problem;

  /**
   * Starts with no services.
   *
   * @param lease what keeps Felix running for as long as one of the services is in use
   * @param changed what to call if the plug-in is set aside later, while it is in use
   */
  LoadedBundle(BundleFile file, Object lease, Runnable changed) {
    this.file = file;
    this.lease = lease;
    this.changed = changed;
    var jar = file.path().toFile();
    this.build = file.name() + " " + file.version() + " " + jar.length() + " " + jar.lastModified();
  }

  String name() {
    return file.name();
  }

  /** Returns a text that changes when the plug-in is replaced. */
  String build() {
    return build;
  }

  Plugin described() {
    String reason = problem;
    return file.described(
        reason == null ? List.copyOf(adds) : List.of(), Optional.ofNullable(reason));
  }

  <T> List<T> all(Class<T> service) {
    var found = new ArrayList<T>();
    for (Offer offer : offers) {
      if (problem == null && offer.extension().type() == service) {
        found.add(service.cast(offer.service()));
      }
    }
    return found;
  }

  void refuse(PluginRejection reason) {
    problem = reason.reason();
  }

  void setAside(PluginRejection reason) {
    if (problem == null) {
      refuse(reason);
      changed.run();
    }
  }

  /**
   * Creates the services of a started bundle, and claims their names unless another owner has one.
   */
  void collect(Bundle bundle, Map<Claim, String> owners) throws PluginRejection {
    var claims = new ArrayList<Claim>();
    try {
      for (Extension extension : Extension.values()) {
        for (Object service : servicesOf(bundle, extension)) {
          List<Claim> own = extension.claims(service);
          claims.addAll(own);
          own.forEach(claim -> adds.add(claim.toString()));
          if (extension == Extension.VIEWS || extension == Extension.EXECUTORS) {
            adds.add(
                (extension == Extension.VIEWS ? "view " : "executor ")
                    + service.getClass().getSimpleName());
          }
          checkSettings(service);
          offers.add(new Offer(extension, ServiceGuard.around(service, extension.type(), this)));
        }
      }
    } catch (UnsupportedClassVersionError e) {
      throw new PluginRejection(
          "was compiled for a later Java than " + Runtime.version().feature());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PluginRejection.threw("as it was loaded", e);
    }
    if (adds.isEmpty() && !file.library()) {
      throw new PluginRejection(
          "adds nothing: it has no model, and registers none of Trophic's services");
    }
    checkNames(claims, owners);
    claims.forEach(claim -> owners.put(claim, "the plug-in " + name()));
  }

  private static void checkSettings(Object service) throws PluginRejection {
    if (service instanceof Analyzer<?> analyzer) {
      try {
        Schema.of(analyzer.declaration());
      } catch (IllegalArgumentException e) {
        throw new PluginRejection("has a faulty setting, " + e.getMessage());
      }
    }
  }

  private static void checkNames(List<Claim> claims, Map<Claim, String> owners)
      throws PluginRejection {
    for (Claim claim : claims) {
      if (owners.containsKey(claim)) {
        throw new PluginRejection("clashes with " + owners.get(claim) + " on the " + claim);
      }
      if (claims.indexOf(claim) != claims.lastIndexOf(claim)) {
        throw new PluginRejection("has the " + claim + " twice");
      }
      if (claim.needsVendor()
          && !(claim.id().matches(BundleFile.NAME) && claim.id().indexOf('.') > 0)) {
        throw new PluginRejection(
            "has the " + claim + ", but a plug-in's ids must be like vendor.name");
      }
    }
  }

  private List<Object> servicesOf(Bundle bundle, Extension extension) throws PluginRejection {
    var services = new ArrayList<Object>();
    if (extension == Extension.MODELS) {
      services.add(BundleModels.of(bundle, lease));
    }
    String registration = BundleFile.SERVICES + extension.type().getName();
    for (String line : new BundleModels.Entry(bundle, registration, lease).get().split("\n")) {
      String name = line.split("#", -1)[0].strip();
      if (!name.isEmpty()) {
        services.add(extension.type().cast(instantiate(bundle, name)));
      }
    }
    ServiceReference<?>[] registered = bundle.getRegisteredServices();
    for (int i = 0; registered != null && i < registered.length; i++) {
      Object service = bundle.getBundleContext().getService(registered[i]);
      if (extension.type().isInstance(service)) {
        services.add(service);
      }
    }
    return services;
  }

  private static Object instantiate(Bundle bundle, String name) throws PluginRejection {
    try {
      return bundle.loadClass(name).getConstructor().newInstance();
    } catch (InvocationTargetException e) {
      throw PluginRejection.threw("in the constructor of " + name, e);
    } catch (ReflectiveOperationException e) {
      throw new PluginRejection(
          "registers "
              + name
              + ", which is not a public class of its own with a public constructor");
    }
  }
}
