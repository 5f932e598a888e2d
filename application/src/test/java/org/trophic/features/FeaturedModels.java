package org.trophic.features;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.format.ModelFormat;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;

/**
 * Reads a file that ends in .featured as ordinary text whose title names a feature that it uses.
 */
@ServiceProvider(service = ModelFormat.class)
public final class FeaturedModels implements ModelFormat {
  @Override
  public String ending() {
    return "featured";
  }

  @Override
  public String title() {
    return "Models of a new kind";
  }

  @Override
  public Model read(String name, String text) {
    return featured(Model.parse(name, text));
  }

  static Model featured(Model ordinary) {
    InvocationHandler handler =
        (_, method, arguments) -> {
          if (method.getName().equals("features")) {
            return Set.of(Feature.valueOf(ordinary.title()));
          }
          Object result = method.invoke(ordinary, arguments);
          return result instanceof Model changed ? featured(changed) : result;
        };
    return (Model)
        Proxy.newProxyInstance(Model.class.getClassLoader(), new Class<?>[] {Model.class}, handler);
  }
}
