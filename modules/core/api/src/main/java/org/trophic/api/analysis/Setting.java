package org.trophic.api.analysis;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.trophic.api.model.ModelKind;

/**
 * Declares a component of a settings record. Its option is its name in lower case with hyphens.
 *
 * <p>Its type is one of these:
 *
 * <ul>
 *   <li>{@code boolean}, {@code int}, {@code long}, {@code double}, {@code String} or an enum,
 *       whose constants are written in lower case with hyphens;
 *   <li>{@code OptionalInt}, {@code OptionalLong}, {@code OptionalDouble}, or {@code Optional} of a
 *       {@code String} or an enum: empty where the user leaves the choice to the analyzer;
 *   <li>{@link Window}, {@code List<Sweep>} or {@code List<String>};
 *   <li>{@code List<Model>}, named {@code start}: the model at each of the starts that were given;
 *   <li>another settings record, whose options join these under the label as a heading.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
  /** A few words for the form. */
  String label();

  /** A sentence for the help and the tool tip. */
  String help() default "";

  /** The default, as a user would type it. Optional types, windows and lists need none. */
  String byDefault() default "";

  /** The values allowed, such as {@code (0, 1]} or {@code [1, 1e9]}; for a list, its length. */
  String range() default "";

  /** The option's name, where the component cannot have it, as with {@code transient}. */
  String name() default "";

  /** The kinds of model that the setting is for. With another kind it is hidden and refused. */
  ModelKind[] kinds() default {ModelKind.MAP, ModelKind.FLOW};
}
