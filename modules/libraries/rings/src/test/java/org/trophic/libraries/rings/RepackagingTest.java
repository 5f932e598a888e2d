package org.trophic.libraries.rings;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RepackagingTest {
  private static final Path CLASSES = Path.of("target/classes");
  private static final List<String> OURS =
      List.of("cc/redberry/rings/bigint/BigInteger", "cc/redberry/rings/util/ArraysUtil");

  private static List<Path> classes() throws IOException {
    try (Stream<Path> files = Files.walk(CLASSES)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }

  @Test
  void noCopyOfTheJdkIsLeft() throws IOException {
    assertThat(classes())
        .hasSizeGreaterThan(100)
        .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
        .filteredOn(name -> name.matches("bigint/.*|util/(ArraysUtil|Int).*"))
        .containsExactlyInAnyOrder(
            "bigint/BigInteger.class", "bigint/BigIntegerUtil.class", "util/ArraysUtil.class");
    assertThat(BigInteger.class.getDeclaredFields())
        .anyMatch(field -> field.getType() == java.math.BigInteger.class);
  }

  /** A missing member would otherwise show only on the rare input that reaches its caller. */
  @Test
  void allThatRingsCallsIsThere() throws IOException {
    Set<String> present = new HashSet<>();
    Set<String> used = new HashSet<>();
    for (Path file : classes()) {
      var type = ClassFile.of().parse(file);
      String name = type.thisClass().asInternalName();
      present.add(name);
      type.methods().forEach(m -> present.add(name + "." + m.methodName() + m.methodType()));
      type.fields().forEach(f -> present.add(name + "." + f.fieldName() + f.fieldType()));
      for (PoolEntry entry : type.constantPool()) {
        if (entry instanceof MemberRefEntry ref && OURS.contains(ref.owner().asInternalName())) {
          used.add(ref.owner().asInternalName() + "." + ref.name() + ref.type());
        } else if (entry instanceof ClassEntry ref
            && ref.asInternalName().startsWith("cc/redberry/rings/")) {
          used.add(ref.asInternalName());
        }
      }
    }

    assertThat(used).hasSizeGreaterThan(200).isSubsetOf(present);
  }

  /** Coefficients beyond 64 bits take Rings through its modular arithmetic on our numbers. */
  @Property(tries = 20, seed = "1")
  void aProductFallsIntoItsFactors(
      @ForAll @IntRange(min = 1, max = 99) int digits, @ForAll @IntRange(max = 30) int zeros) {
    String large = digits + "0".repeat(zeros) + "1";
    var first = MultivariatePolynomial.parse("x^2*y + " + large + "*z + 1", "x", "y", "z");
    var second = MultivariatePolynomial.parse("y^2*z^2 + x*z + " + large, "x", "y", "z");

    assertThat(PolynomialMethods.Factor(first.clone().multiply(second)).factors)
        .containsExactlyInAnyOrder(first, second);
  }
}
