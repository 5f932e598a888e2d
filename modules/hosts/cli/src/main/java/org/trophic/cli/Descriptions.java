package org.trophic.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.plugins.ModelOpener;
import org.trophic.settings.OptionSpec;
import org.trophic.settings.Schema;

/** Describes analyses and models to the clients of the resident engine. */
final class Descriptions {
  private Descriptions() {}

  static Replies.Body ofAnalyses(List<AnalysisCommand> commands) {
    return json -> {
      json.beginArray();
      for (AnalysisCommand command : commands) {
        Declaration<?> declaration = command.declaration();
        json.beginObject().name("id").value(declaration.id());
        json.name("title")
            .value(declaration.title())
            .name("description")
            .value(declaration.description());
        json.name("options").beginArray();
        for (OptionSpec option : Schema.of(declaration).options()) {
          json.beginObject().name("name").value(option.name());
          json.name("type")
              .value(lowerCase(option.type()))
              .name("repeatable")
              .value(option.isRepeatable());
          json.name("default").value(option.byDefault());
          json.name("help").value(Flag.of(option, declaration.kinds().size()).help());
          Replies.texts(json, "choices", option.choices());
          json.endObject();
        }
        json.endArray().endObject();
      }
      json.endArray();
    };
  }

  static Replies.Body ofModels(Catalogue catalogue) {
    List<String> ids = ModelOpener.ids(catalogue);
    return json -> {
      Replies.texts(json.beginObject(), "ids", ids);
      json.endObject();
    };
  }

  static Replies.Body of(Model model) {
    return json -> {
      json.beginObject().name("name").value(model.name()).name("text").value(model.text());
      json.name("title").value(model.title()).name("kind").value(lowerCase(model.kind()));
      values(json.name("parameters"), model.parameters(), model.values());
      values(json.name("states"), model.states(), model.start());
      Replies.warnings(json, model.warnings());
      json.endObject();
    };
  }

  private static void values(JsonWriter json, List<Variable> variables, double[] values)
      throws IOException {
    json.beginObject();
    for (int i = 0; i < values.length; i++) {
      json.name(variables.get(i).name()).value(values[i]);
    }
    json.endObject();
  }

  static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
