package org.trophic.formats.xpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.formats.xpp.OdeFormatTest.at;
import static org.trophic.formats.xpp.OdeFormatTest.read;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;

class RoundTripTest {
  private static final String SEED =
      """
      par a=1,b=2
      number c=3
      !d2=a*c
      f(u,v)=if(u>v)then(u)else(mod(v,b))
      g=sum(1,2)of(shift(x1,i'-1))
      x[1..2]'=f(g,[j])-x[j]^2+w
      wiener w
      aux q=g
      init x1=1
      global 1 {x1-1} {x1=0;x2=x1}
      @ total=5,dt=.1,xp=x1,xlo=0
      done
      """;
  private static final List<String> PIECES =
      List.of(
          "x1 t a f g w i' ( ) [ ] { } [j] [1..3] % \\ # ! @ = ' , ; - ^ & 0 1e999 .5 é α \n \n \r (0) (t+1) /dt \np \ni \naux \ng \n% t0="
              .split(" ", -1));

  private static String written(Model model) {
    var integration = new Integration(RunLength.of(model), "rungekutta", 0.01, 1, Optional.empty());
    return new OdeWriter(model, integration).text();
  }

  private static String formula(SplittableRandom random, int depth) {
    if (depth == 0) {
      return List.of("x", "X", "(-2)", "0.5", "carrying_capacity", "u", "sum")
          .get(random.nextInt(7));
    }
    List<String> forms =
        List.of(
            "(A+B)",
            "(A-B)",
            "(A*B)",
            "(A/(9+x))",
            "(-A)",
            "(A^2)",
            "(x^x^x)",
            "(A<B)",
            "(A>=B)",
            "(A or B)",
            "(A!=B)",
            "if(A,B,2)",
            "mod(A,-1.37)",
            "floor(A)",
            "f(A)");
    return forms
        .get(random.nextInt(forms.size()))
        .replace("A", formula(random, depth - 1))
        .replace("B", formula(random, random.nextInt(depth)));
  }

  @Property(tries = 150, seed = "7")
  void writtenFileReadsBackToTheSameRates(@ForAll long seed) {
    Model model =
        Model.parse(
            "x' = "
                + formula(new SplittableRandom(seed), 3)
                + "\nX' = u\nu = v^2\nv = x + 1\nf(z) = z - v\nparam carrying_capacity = 1.3, sum = -0.4\nstate x = 0.7, X = 2");

    Model again = read(written(model));

    assertThat(at(again, again.equations()))
        .as(written(model))
        .containsExactly(at(model, model.equations()), within(1e-12));
  }

  @Test
  void lagsBecomeStatesAndEventsKeepTheirMeaning() {
    Model pulsed =
        read(
            written(
                Model.parse("x' = 1\ny' = 0\nwhen x > 2: x = 0, y = y + x\nstate x = 3, y = 1")));

    assertThat(written(Model.parse("x(n+1) = x(n-1)"))).contains("x(t+1)=x_lag1\nx_lag1(t+1)=x\n");
    assertThat(at(pulsed, pulsed.events().getFirst().after())).containsExactly(0, 4);
  }

  @Test
  void statesThatNeedEachOthersOldValuesAreSwapped() {
    Model swapping =
        read(written(Model.parse("x' = 1\ny' = 0\nevery 1: x = y, y = x\nstate x = 3, y = 1")));

    assertThat(at(swapping, swapping.events().getFirst().after())).startsWith(1, 3);
  }

  static String mutant(SplittableRandom random) {
    var text = new StringBuilder(SEED);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
      text.replace(at, at + random.nextInt(4), random.nextBoolean() ? piece : piece + " ");
    }
    return text.toString();
  }

  @Property(tries = 30, seed = "8", shrinking = ShrinkingMode.OFF)
  void anyTextIsReadOrRefusedAtAPlace(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    for (int i = 0; i < 100; i++) {
      String text = mutant(random);
      try {
        assertThat(read(text).states()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.place()).as(text).isPresent();
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
  }
}
