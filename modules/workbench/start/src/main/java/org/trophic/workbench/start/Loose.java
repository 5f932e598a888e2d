package org.trophic.workbench.start;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.settings.ModelValues;
import org.trophic.workbench.shell.Entries;
import org.trophic.workbench.shell.Home;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

/**
 * A scenario outside any project, and where its text came from.
 *
 * @param live the scenario
 * @param bundled the id of the installed model, or the empty text
 * @param file the path of the model's file, or the empty text
 * @param link how it follows the scenario that it is derived from, if it does
 */
record Loose(LiveScenario live, String bundled, String file, Optional<Link> link) {
  private static final int MOST = 200;

  /** Returns a supplier that writes scenarios as they are now, to be called on any thread. */
  static Supplier<String> writer(List<Loose> all) {
    var root = new Entries();
    for (int i = 0; i < all.size(); i++) {
      Loose loose = all.get(i);
      Entries out = root.at("scenario", i);
      Scenario now = loose.live().get();
      out.put("name", now.name());
      out.put("bundled", loose.bundled());
      out.put("file", loose.file());
      out.put("model", now.model().name());
      out.put("text", now.model().text());
      loose.link().ifPresent(link -> link.write(out.at("source", 0)));
      write(now, out.at("values", 0));
      write(loose.live().saved(), out.at("values", 1));
    }
    return root::text;
  }

  private static void write(Scenario scenario, Entries out) {
    out.putAll("set", List.copyOf(scenario.changedValues().entrySet()));
    out.putAll("start", List.copyOf(scenario.changedStarts().entrySet()));
    var scales = new ArrayList<String>();
    scenario
        .scales()
        .forEach((name, scale) ->
            scales.add(
                name
                    + " "
                    + scale.range().from()
                    + " "
                    + scale.range().to()
                    + " "
                    + scale.logarithmic()));
    out.putAll("scale", scales);
  }

  /** Reads what was written, leaving out any scenario that is damaged. Off the event thread. */
  static List<Loose> read(String text, Home home) {
    var all = new ArrayList<Loose>();
    for (Entries in : Entries.parse(text).each("scenario", "name", MOST)) {
      try {
        Scenario plain = Scenario.of(in.get("name"), Model.parse(in.get("model"), in.get("text")));
        var live = new LiveScenario(home, read(plain, in.at("values", 1)));
        live.change("Change Values", read(plain, in.at("values", 0)));
        all.add(
            new Loose(
                live, in.get("bundled"), in.get("file"), Link.read(live, in.at("source", 0))));
      } catch (InputException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
        System.getLogger(Loose.class.getName())
            .log(Level.INFO, "Dropped " + in.get("name"), damaged);
      }
    }
    return all;
  }

  private static Scenario read(Scenario plain, Entries in) {
    Scenario scenario =
        plain.with(
            ModelValues.start(ModelValues.set(plain.model(), in.all("set")), in.all("start")));
    for (String scale : in.all("scale")) {
      String[] parts = scale.split(" ");
      var range = new Range(Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
      scenario =
          scenario.withScale(parts[0], new SliderScale(range, Boolean.parseBoolean(parts[3])));
    }
    return scenario;
  }
}
