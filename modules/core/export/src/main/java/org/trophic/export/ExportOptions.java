package org.trophic.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ExportSettings.Size;
import org.trophic.api.model.Range;
import org.trophic.api.view.Style;

/** Reads export settings from options as a user types them, on the command line or in a project. */
public final class ExportOptions {
  /** The names of the options that {@link #parse} reads. */
  public static final List<String> NAMES =
      List.of(
          "table", "figure", "axes", "limits", "log", "size", "dpi", "style", "font-size", "angle");

  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  private ExportOptions() {}

  /**
   * Returns the settings that the options give. Options with other names are ignored.
   *
   * @throws InputException if a value is malformed or out of range
   */
  public static ExportSettings parse(Options options) {
    ExportSettings settings = ExportSettings.defaults();
    for (String name : NAMES) {
      for (String value : options.get(name)) {
        settings = apply(settings, new Option(name, value.strip()));
      }
    }
    return settings;
  }

  private record Option(String name, String value) {
    InputException refused(String fix) {
      return new InputException("--" + name + " " + value + ": " + fix);
    }

    List<String> parts() {
      return Arrays.stream(value.split(",", -1)).map(String::strip).toList();
    }

    double number(String text, double least, double most, String fix) {
      String plain = text.strip().replace('−', '-');
      boolean fits = plain.length() < 100 && plain.matches(NUMBER);
      double number = fits ? Double.parseDouble(plain) : Double.NaN;
      if (!(number >= least && number <= most)) {
        throw refused(fix);
      }
      return number;
    }
  }

  private static ExportSettings apply(ExportSettings settings, Option option) {
    Style style = settings.style();
    String value = option.value();
    return switch (option.name()) {
      case "table" -> settings.withTable(value);
      case "figure" -> settings.withFigure(value);
      case "axes" -> settings.withAxes(axes(option));
      case "limits" -> limits(settings, option);
      case "log" -> settings.withLogarithmic(option.parts());
      case "size" -> settings.withSize(size(option));
      case "dpi" ->
          settings.withDpi(
              (int) Math.round(option.number(value, 30, 2400, "give a number from 30 to 2400")));
      case "style" -> settings.withStyle(style(style, option));
      case "font-size" ->
          settings.withStyle(
              style.withFontSize(option.number(value, 4, 72, "give points, from 4 to 72")));
      default -> settings.withStyle(angle(style, option));
    };
  }

  private static List<String> axes(Option option) {
    List<String> names = option.parts();
    if (names.size() < 2 || names.size() > 3 || names.contains("")) {
      throw option.refused("name two or three axes, as in t,x");
    }
    return names;
  }

  private static ExportSettings limits(ExportSettings settings, Option option) {
    String fix = "write from:to for each axis, as in r=3:4,x=0:1";
    ExportSettings limited = settings;
    List<String> parts = option.parts();
    for (int place = 0; place < parts.size(); place++) {
      String part = parts.get(place);
      if (part.isEmpty() && parts.size() > 1) {
        continue;
      }
      int equals = part.indexOf('=');
      String axis = equals < 0 ? Integer.toString(place + 1) : part.substring(0, equals).strip();
      String[] ends = part.substring(equals + 1).split(":", -1);
      if (ends.length != 2 || axis.isEmpty()) {
        throw option.refused(fix);
      }
      double from = option.number(ends[0], -1e300, 1e300, fix);
      double to = option.number(ends[1], -1e300, 1e300, fix);
      if (from >= to) {
        throw option.refused(
            "the range " + part + " is empty or reversed. Put the lower end first");
      }
      limited = limited.withLimits(axis, new Range(from, to));
    }
    return limited;
  }

  private static Size size(Option option) {
    String text = option.value().toLowerCase(Locale.ROOT);
    double unit = text.endsWith("cm") ? 10 : text.endsWith("in") ? 25.4 : 1;
    String[] sides = text.replaceAll("mm|cm|in", "").split("[x×]", -1);
    String fix = "give a width and a height from 20 to 2000 mm, as in 84x60mm";
    if (sides.length != 2) {
      throw option.refused(fix);
    }
    return new Size(
        unit * option.number(sides[0], 20 / unit, 2000 / unit, fix),
        unit * option.number(sides[1], 20 / unit, 2000 / unit, fix));
  }

  private static Style style(Style start, Option option) {
    Style style = start;
    for (String word : option.parts()) {
      style =
          switch (word) {
            case "colour", "color" -> style.withGrey(false);
            case "grey", "gray" -> style.withGrey(true);
            case "dark" -> style.withDark(true);
            case "light" -> style.withDark(false);
            default -> throw option.refused("the styles are colour, grey, dark and light");
          };
    }
    return style;
  }

  private static Style angle(Style style, Option option) {
    String fix = "give degrees around (-360 to 360) and above (-90 to 90), as in 35,22";
    List<String> parts = option.parts();
    if (parts.size() != 2) {
      throw option.refused(fix);
    }
    return style.seenFrom(
        option.number(parts.get(0), -360, 360, fix), option.number(parts.get(1), -90, 90, fix));
  }
}
