package org.trophic.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.text.NamedText;

/**
 * A JSON object in a request. A field of the wrong type is refused by name, and an unknown one is
 * ignored.
 */
record RequestFields(JsonObject object) {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();
  private static final Pattern COLUMN = Pattern.compile(" column ([0-9]+)");

  /** Reads one line. */
  static RequestFields parse(String line) {
    try {
      if (STRICT.fromJson(line, JsonElement.class) instanceof JsonObject object) {
        return new RequestFields(object);
      }
    } catch (JsonParseException e) {
      Matcher column = COLUMN.matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          "The request is not valid JSON"
              + (column.find() ? ", at column " + column.group(1) : "")
              + ".");
    }
    throw new InputException(
        "A request is one JSON object, such as {\"id\": 1, \"method\": \"models\"}.");
  }

  /** Returns the number or text that the replies repeat, or null if there is none. */
  JsonElement id() {
    return object.get("id") instanceof JsonPrimitive id ? id : JsonNull.INSTANCE;
  }

  private Optional<JsonElement> field(String name) {
    return Optional.ofNullable(object.get(name)).filter(value -> !value.isJsonNull());
  }

  Optional<String> optionalText(String name) {
    return field(name).map(value -> word(name, value));
  }

  String text(String name) {
    return optionalText(name)
        .orElseThrow(() -> new InputException("The request lacks \"" + name + "\"."));
  }

  boolean isOn(String name) {
    return optionalText(name).equals(Optional.of("true"));
  }

  /** Returns an inner object, which is empty if the field is absent. */
  RequestFields inner(String name) {
    if (field(name).orElseGet(JsonObject::new) instanceof JsonObject inner) {
      return new RequestFields(inner);
    }
    throw new InputException("In the request, \"" + name + "\" must be an object.");
  }

  /** Returns the fields as options. A list repeats its option. */
  Options options() {
    Options options = Options.none();
    for (String name : object.keySet()) {
      JsonElement value = object.get(name);
      for (JsonElement each :
          value instanceof JsonArray list ? list.asList() : field(name).stream().toList()) {
        options = options.with(name, word(name, each));
      }
    }
    return options;
  }

  private static String word(String name, JsonElement value) {
    if (!value.isJsonPrimitive()) {
      throw new InputException(
          "In the request, " + NamedText.quote(name) + " must be a text, a number, true or false.");
    }
    return value.getAsString();
  }
}
