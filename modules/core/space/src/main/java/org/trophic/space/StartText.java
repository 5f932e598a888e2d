package org.trophic.space;

import java.util.StringJoiner;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.language.print.ModelText;

/** Words for the start of a model in space, which is more than a number for each state. */
public final class StartText {
  private StartText() {}

  /**
   * Returns the profiles that are given, such as "u = if(x &lt; 10, K, 0)", or says that none is.
   */
  public static String of(Model model) {
    var parts = new StringJoiner(", ").setEmptyValue("none given");
    for (int i = 0; i < model.states().size(); i++) {
      String name = model.states().get(i).name();
      ((Space.Source) model)
          .startProfile(i)
          .ifPresent(profile -> parts.add(name + " = " + ModelText.of(profile)));
    }
    return parts.toString();
  }
}
