package org.trophic.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;

class SchemaTest {
  enum From {
    START,
    MANY_POINTS
  }

  record Length(
      @Setting(
              label = "Steps",
              name = "transient",
              byDefault = "1e3",
              range = "[0, 1e9]",
              kinds = ModelKind.MAP)
          int dropped,
      @Setting(label = "Time", name = "transient", kinds = ModelKind.FLOW)
          OptionalDouble droppedTime,
      @Setting(label = "Tolerance", byDefault = "1e-9", range = "(0, 1)", kinds = ModelKind.FLOW)
          double rtol) {}

  record Settings(
      @Setting(label = "Vary", range = "[1, 2]") List<Sweep> vary,
      @Setting(label = "Window") Window window,
      @Setting(label = "Starts") List<Model> start,
      @Setting(label = "From") Optional<From> startFrom,
      @Setting(label = "Seed") OptionalLong seed,
      @Setting(label = "Share", byDefault = "0.5", range = "(0, 1]") double share,
      @Setting(label = "Pool") boolean pool,
      @Setting(label = "Duration") Length length) {}

  record Nothing() {}

  private static final Model MAP =
      Model.parse(
          """
          x(n+1) = a*x(n-1) + l*y
          y(n+1) = alpha*y
          param a = 1, l = 0.5 in [0.2, 0.9], alpha = 2 in [0, 10]
          state x = 1, y = 2
          """);
  private static final Model FLOW = Model.parse("x' = -r*x\nparam r = 1\nstate x = 1");
  private static final Schema<Settings> SCHEMA = schema(Settings.class);

  private static <S extends Record> Schema<S> schema(Class<S> settings) {
    return Schema.of(Declaration.of("test", "Test", settings));
  }

  private static Options options(String line) {
    Options options = Options.none();
    for (String option : (" " + line).split(" --")) {
      String[] parts = option.split(" ", 2);
      options = option.isBlank() ? options : options.with(parts[0], parts[1]);
    }
    return options;
  }

  private static Settings bind(String line) {
    return SCHEMA.bind(MAP, options(line)).settings();
  }

  @Test
  void withNoOptionsTheFirstRangedParameterVaries() {
    BoundSettings<Settings> bound = SCHEMA.bind(MAP, Options.none());

    assertThat(bound.settings().vary()).containsExactly(Sweep.over("l", new Range(0.2, 0.9)));
    assertThat(bound.notes()).singleElement().asString().startsWith("l varies");
    assertThat(bound.settings().length()).isEqualTo(new Length(1000, OptionalDouble.empty(), 1e-9));
    assertThat(bound.used()).isEqualTo(options("--vary l=0.2:0.9 --share 0.5 --transient 1000"));
  }

  @Test
  void readsEveryType() {
    Settings settings =
        bind(
            "--vary l=0.2:0.9:1e3 --vary α --window x=−1:8/4 --window y=0:2 --start-from many-points"
                + " --seed 9007199254740993 --share 1 --pool true --transient 2.5e1");

    assertThat(settings.vary())
        .containsExactly(
            Sweep.over("l", new Range(0.2, 0.9), 1000), Sweep.over("alpha", new Range(0, 10)));
    assertThat(settings.window()).hasToString("x=-1:2,y=0:2");
    assertThat(settings.startFrom()).contains(From.MANY_POINTS);
    assertThat(settings.seed()).hasValue((1L << 53) + 1);
    assertThat(settings.share()).isEqualTo(1);
    assertThat(settings.pool()).isTrue();
    assertThat(settings.length().dropped()).isEqualTo(25);
  }

  @Test
  void oneNameMayMeanAnotherSettingForEachKind() {
    Length length = SCHEMA.bind(FLOW, options("--vary r=1,2 --transient 2.5")).settings().length();

    assertThat(length.droppedTime()).hasValue(2.5);
    assertThat(SCHEMA.option("transient", ModelKind.FLOW).orElseThrow().heading())
        .isEqualTo("Duration");
  }

  @Test
  void eachStartIsRelativeToTheModelsOwn() {
    BoundSettings<Settings> bound = SCHEMA.bind(MAP, options("--set a=3 --start x=5 --start y=7"));

    assertThat(bound.settings().start())
        .map(Model::start)
        .containsExactly(new double[] {5, 2, 5}, new double[] {1, 7, 1});
    assertThat(bound.settings().start()).allMatch(model -> model.value("a") == 3);
  }

  @Test
  void withNoListOfStartsTheyAreMergedAndALagKeepsItsOwn() {
    Model model =
        schema(Nothing.class).bind(MAP, options("--start x_lag1=9,x=5 --start y=7")).model();

    assertThat(model.start()).containsExactly(5, 7, 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "l=0.6,0.67",
        "alpha=1,2",
        "alpha=0,5",
        "a=1,5",
        "l=0.0,5",
        "a=-1,1",
        "a=min(1,2),pi"
      })
  void aListOfTwoIsNotTakenForADecimalComma(String list) {
    assertThat(bind("--vary " + list).vary().getFirst().values()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --shar 1                             | Did you mean --share?
          --zzz 1                              | Its options are: --set, --start, --vary
          --rtol 0.1                           | --rtol is for flows
          --vary alpah=1:2                     | Did you mean alpha?
          --vary x=1:2                         | state
          --vary l=0.9:0.2                     | reversed. Write 0.2:0.9
          --vary l=1:1                         | empty
          --vary l=0:0.1:1                     | FROM:TO:COUNT
          --vary l=0:1:0.1                     | FROM:TO:COUNT
          --vary l=0:1:1e9                     | FROM:TO:COUNT
          --vary l=2-4                         | with a colon
          --vary l=-1e308:1e308                | too wide
          --vary l=                            | missing
          --vary l --vary l=1:2                | l is given twice
          --vary l --vary alpha --vary a=1,2   | takes from 1 to 2
          --vary l=0,2:0,9                     | comma
          --vary l=0,6                         | Write 0.6 for one number
          --vary a=0,05                        | decimal comma
          --vary a=0,6,0,67                    | decimal comma
          --set a=0,5                          | comma
          --set a=1,a=2                        | a is given twice
          --set a=1,l                          | like a=1,b=2
          --set a=1d                           | not a number
          --set a=NaN                          | not a number
          --set a=1e999                        | not a finite number
          --set a=1 000                        | not a number
          --set a=1.000.000                    | not a number
          --window x=0                         | like x=0:1
          --window x=0:1,x=0:2                 | x is given twice
          --share 0                            | above 0 and at most 1
          --share 1 --share 1                  | more than once
          --transient 10,000                   | comma
          --transient 2.5                      | not a whole number
          --transient -1                       | from 0 to 1e9
          --seed 1e30                          | too large
          --seed 1e-999999999                  | not a whole number
          --start-from up                      | start, many-points
          --pool yes                           | true or false
          """)
  void refusesWithTheCause(String line, String says) {
    assertThatThrownBy(() -> bind(line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(says);
  }

  @ParameterizedTest
  @CsvSource({
    "0.7, r=0.07:7, a tenth to ten times",
    "-3, r=-30:-0.3, a tenth to ten times",
    "8e-10, r=8e-11:8e-9, a tenth to ten times",
    "0, r=0:1, is zero"
  })
  void aParameterWithNoRangeTakesOneFromItsValue(String value, String sweep, String says) {
    Options set = Options.none().with("set", "r=" + value);
    for (Options options : List.of(set, set.with("vary", "r"))) {
      BoundSettings<Settings> bound = SCHEMA.bind(FLOW, options);

      assertThat(bound.settings().vary())
          .isEqualTo(SweepOptions.parse(FLOW, "vary", List.of(sweep)));
      assertThat(bound.notes()).singleElement().asString().contains(says);
    }
  }

  @Test
  void aParameterThatActsAndIsNotZeroIsVariedFirst() {
    Model model =
        Model.parse("x' = r*x - h\noutput gain = p*h\nparam p = 2, h = 0, r = 1\nstate x = 1");

    assertThat(ParameterRanges.byPreference(model))
        .extracting(parameter -> parameter.name())
        .containsExactly("r", "h", "p");
  }

  @Test
  void refusesWhatTheModelCannotGive() {
    assertThatThrownBy(() -> SCHEMA.bind(Model.parse("x' = -x\nstate x = 1"), Options.none()))
        .hasMessageContaining("the model has no parameter");
    var ofMaps = Schema.of(Declaration.of("test", "Test", Nothing.class).accepting(ModelKind.MAP));
    assertThatThrownBy(() -> ofMaps.bind(FLOW, Options.none()))
        .hasMessageContaining("is a flow, and test is for maps");
  }

  @Test
  void namesAnAuthorsMistake() {
    record Bare(int size) {}
    record Odd(@Setting(label = "") float size) {}
    record Outside(@Setting(label = "", byDefault = "2", range = "(0, 1)") double size) {}

    assertThatThrownBy(() -> schema(Bare.class))
        .hasMessageContaining("Bare.size: it lacks @Setting");
    assertThatThrownBy(() -> schema(Odd.class)).hasMessageContaining("Odd.size: its type");
    assertThatThrownBy(() -> schema(Outside.class))
        .hasMessageContaining("Outside.size: It must be");
  }

  @Property(seed = "1", tries = 200)
  void theSettingsUsedBindToTheSameValues(
      @ForAll @Size(min = 1, max = 4)
          List<@DoubleRange(min = -20, max = 20) @Scale(1) Double> values) {
    Sweep sweep = Sweep.of("l", values.stream().mapToDouble(value -> value + 0.0).toArray());
    BoundSettings<Settings> first = SCHEMA.bind(MAP, Options.none().with("vary", sweep.toString()));

    assertThat(first.settings().vary()).containsExactly(sweep);
    assertThat(SCHEMA.bind(MAP, first.used()).settings()).isEqualTo(first.settings());
  }

  @Property(seed = "2", tries = 2000)
  void anyTextIsReadOrRefused(
      @ForAll
          @StringLength(max = 10)
          @Chars({'l', 'x', '=', ':', ',', '0', '1', '.', '-', 'e', '(', ')', ' ', '/'})
          String text) {
    for (String option : List.of("vary", "window", "set", "start", "seed")) {
      for (String start : List.of("", "l=", "x=")) {
        try {
          assertThat(SCHEMA.bind(MAP, Options.none().with(option, start + text)).used().names())
              .contains(option);
        } catch (InputException e) {
          assertThat(e).hasMessageStartingWith("--" + option);
        }
      }
    }
  }
}
