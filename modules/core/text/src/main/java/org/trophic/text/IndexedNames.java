package org.trophic.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names that are the entries of one vector or matrix, such as {@code x_1} to {@code x_200}. They
 * are known by their spelling, so a model that was derived from an indexed one has them too.
 *
 * @param stem the name without its subscripts
 * @param rows the values of the first subscript, in rising order
 * @param columns those of the second, or none for a vector
 */
public record IndexedNames(String stem, List<Integer> rows, List<Integer> columns) {
  private static final Pattern ENTRY =
      Pattern.compile("(.+?)_(0|[1-9][0-9]{0,8})(?:_(0|[1-9][0-9]{0,8}))?");

  /** Returns each vector and matrix of at least two entries, none of which is missing. */
  public static List<IndexedNames> among(List<String> names) {
    var found = new LinkedHashMap<String, List<MatchResult>>();
    for (String name : names) {
      Matcher entry = ENTRY.matcher(name);
      if (entry.matches()) {
        String key = entry.group(1) + (entry.group(3) == null ? "" : " matrix");
        found.computeIfAbsent(key, _ -> new ArrayList<>()).add(entry.toMatchResult());
      }
    }
    var complete = new ArrayList<IndexedNames>();
    for (List<MatchResult> entries : found.values()) {
      var each =
          new IndexedNames(entries.getFirst().group(1), values(entries, 2), values(entries, 3));
      if (entries.size() > 1 && each.size() == entries.size()) {
        complete.add(each);
      }
    }
    return complete;
  }

  private static List<Integer> values(List<MatchResult> entries, int group) {
    return entries.stream()
        .flatMap(entry -> Stream.ofNullable(entry.group(group)))
        .map(Integer::valueOf)
        .distinct()
        .sorted()
        .toList();
  }

  public boolean isMatrix() {
    return !columns.isEmpty();
  }

  /** Returns the number of columns, which is 1 for a vector. */
  public int width() {
    return Math.max(1, columns.size());
  }

  public int size() {
    return rows.size() * width();
  }

  /** Returns the entry at a position, counted from 0. */
  public String name(int row, int column) {
    return stem + "_" + rows.get(row) + (isMatrix() ? "_" + columns.get(column) : "");
  }

  /** Returns all entries, row by row. */
  public List<String> names() {
    return IntStream.range(0, size()).mapToObj(k -> name(k / width(), k % width())).toList();
  }
}
