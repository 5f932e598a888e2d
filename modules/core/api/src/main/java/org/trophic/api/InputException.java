package org.trophic.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An error in the input that the user can fix. The message names the cause and, where one is known,
 * the fix. Hosts show it with no stack trace, and the command line exits with status 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * A span of one line of a text.
   *
   * @param source the file's name, or the model's id
   * @param line counted from 1
   * @param column counted from 1
   * @param length in characters
   */
  public record Place(String source, int line, int column, int length) {}

  /**
   * The edit that corrects an error in a text.
   *
   * @param start the offset of the first character to replace
   * @param end the offset after the last one
   * @param replacement what to put there
   */
  public record Fix(int start, int end, String replacement) {}

  private final transient @Nullable Place place;
  private final transient @Nullable Fix fix;
  private final transient @Nullable List<InputException> parts;

  /** Reports input that has no place in a text, such as an option. */
  public InputException(String message) {
    this(null, message, null, null);
  }

  /** Reports a fault in a text. The message is shown as it is, so it starts with the place. */
  public InputException(Place place, String message) {
    this(place, message, null, null);
  }

  private InputException(
      @Nullable Place place,
      String message,
      @Nullable Fix fix,
      @Nullable List<InputException> parts) {
    super(message);
    this.place = place;
    this.fix = fix;
    this.parts = parts;
  }

  /** Reports one or more errors together, with the place of the first and the messages of all. */
  public static InputException of(List<InputException> errors) {
    InputException first = errors.getFirst();
    if (errors.size() == 1) {
      return first;
    }
    List<String> messages = errors.stream().map(InputException::getMessage).toList();
    return new InputException(
        first.place, String.join("\n\n", messages), first.fix, List.copyOf(errors));
  }

  /** Returns each of the errors that this one reports, which is often just itself. */
  public List<InputException> each() {
    return parts == null ? List.of(this) : parts;
  }

  /** Returns the same error, with the edit that corrects it. */
  public InputException withFix(Fix edit) {
    return new InputException(place, getMessage(), edit, parts);
  }

  /** Returns the edit that corrects the error, if there is exactly one sure way. */
  public Optional<Fix> fix() {
    return Optional.ofNullable(fix);
  }

  /** Returns where the fault is, for an editor to underline. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
