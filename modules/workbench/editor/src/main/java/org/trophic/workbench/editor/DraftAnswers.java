package org.trophic.workbench.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.language.DraftModel;

/**
 * The values and splits that the user has chosen for a draft. They are kept by name, so they
 * outlast edits of the text. Any thread may call it.
 */
final class DraftAnswers {
  private final Map<String, String> values = new ConcurrentHashMap<>();
  private final Map<String, Boolean> splits = new ConcurrentHashMap<>();

  String value(String name) {
    return values.getOrDefault(name, "");
  }

  void setValue(String name, String typed) {
    values.put(name, typed);
  }

  void setSplit(String word, boolean applied) {
    splits.put(word, applied);
  }

  /** Returns a draft with the user's choice of splits in place of the proposed one. */
  DraftModel withSplits(DraftModel draft) {
    DraftModel chosen = draft;
    for (DraftModel.Split split : draft.splits()) {
      boolean wanted = splits.getOrDefault(split.word(), split.applied());
      if (wanted != split.applied()) {
        chosen = chosen.withSplit(split.word(), wanted);
      }
    }
    return chosen;
  }

  /**
   * Returns a draft's text with its declarations written.
   *
   * @throws InputException if a parameter has no value, or a value is not a number
   */
  String completed(DraftModel draft) {
    DraftModel chosen = withSplits(draft);
    var given = new LinkedHashMap<String, String>();
    Stream.concat(chosen.parameters().stream(), chosen.states().stream())
        .filter(name -> !value(name).isBlank())
        .forEach(name -> given.put(name, value(name).strip()));
    return chosen.completed(given);
  }
}
