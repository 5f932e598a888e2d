package org.trophic.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * An API as lines of text, each a promise that compiled code may rely on. A change is compatible if
 * every old line still holds, and implementers have no new duty.
 */
final class Signatures {
  private static final String DUTY = " must implement ";

  private Signatures() {}

  /** Returns the promises of a type, which outsiders may or may not implement. */
  static SortedSet<String> of(Class<?> type, String name, boolean open) {
    var lines = new TreeSet<String>();
    String kind =
        type.isAnnotation()
            ? "annotation"
            : type.isInterface()
                ? "interface"
                : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    lines.add(name + " " + kind + Arrays.toString(type.getTypeParameters()).replace("[]", ""));
    var parents = new ArrayList<Type>(List.of(type.getGenericInterfaces()));
    if (kind.equals("class") && type.getSuperclass() != Object.class) {
      parents.add(type.getGenericSuperclass());
    }
    parents.forEach(parent -> lines.add(name + " is " + brief(parent)));
    for (Field field : type.getFields()) {
      lines.add(name + " has " + field.getName() + ": " + brief(field.getGenericType()));
    }
    for (Executable constructor : type.getConstructors()) {
      lines.add(name + " has " + call("new", constructor));
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("java.")
          || method.isSynthetic()
          || isOfObject(method)) {
        continue;
      }
      String call = call(method.getName(), method) + ": " + brief(method.getGenericReturnType());
      lines.add(
          name + (Modifier.isStatic(method.getModifiers()) ? " has static " : " has ") + call);
      if (open && Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null) {
        lines.add(name + DUTY + call);
      }
    }
    return lines;
  }

  private static boolean isOfObject(Method method) {
    return Set.of("equals", "hashCode", "toString").contains(method.getName());
  }

  private static String call(String name, Executable member) {
    String thrown =
        member.getExceptionTypes().length == 0
            ? ""
            : " throws " + briefs(member.getGenericExceptionTypes());
    return name
        + "("
        + briefs(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "..." : "")
        + ")"
        + thrown;
  }

  private static String briefs(Type[] types) {
    return Arrays.stream(types).map(Signatures::brief).collect(Collectors.joining(", "));
  }

  private static String brief(Type type) {
    return type.getTypeName().replaceAll("org\\.trophic\\.api\\.|java\\.(lang|util)\\.", "");
  }

  /** Returns what would break a program that was written against the promised lines. */
  static List<String> breaks(Collection<String> promised, Collection<String> present) {
    Set<String> oldTypes =
        promised.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    var breaks = new ArrayList<String>();
    for (String line : promised) {
      if (!line.contains(DUTY) && !present.contains(line)) {
        breaks.add("gone: " + line);
      }
    }
    for (String line : present) {
      if (line.contains(DUTY)
          && !promised.contains(line)
          && oldTypes.contains(line.split(" ")[0])) {
        breaks.add("needs a default: " + line);
      }
    }
    return breaks;
  }
}
