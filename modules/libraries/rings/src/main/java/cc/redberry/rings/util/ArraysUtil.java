package cc.redberry.rings.util;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/**
 * The operations on arrays that Rings calls, under the names that it expects. This takes the place
 * of Rings' own class, which is under the GPL and holds code of the JDK. The arrays are short: most
 * have an entry for each variable.
 */
@NullMarked
public final class ArraysUtil {
  public static final Comparator<long[]> COMPARATOR_LONG = Arrays::compare;

  private ArraysUtil() {}

  public static int[] sequence(int size) {
    return sequence(0, size);
  }

  public static int[] sequence(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  public static int[] arrayOf(int value, int length) {
    var array = new int[length];
    Arrays.fill(array, value);
    return array;
  }

  public static long[] arrayOf(long value, int length) {
    var array = new long[length];
    Arrays.fill(array, value);
    return array;
  }

  public static <T> T[] arrayOf(T value, int length) {
    return Collections.nCopies(length, value).toArray(arraysOf(value.getClass()));
  }

  @SuppressWarnings("unchecked") // Each caller names the class of a T.
  private static <T> IntFunction<T[]> arraysOf(Class<?> type) {
    return length -> (T[]) Array.newInstance(type, length);
  }

  public static int[] addAll(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  public static <T> T[] addAll(T[] first, T[] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second))
        .toArray(arraysOf(first.getClass().componentType()));
  }

  public static int[] insert(int[] array, int place, int value) {
    return insert(array, place, value, 1);
  }

  public static int[] insert(int[] array, int place, int value, int copies) {
    var longer = new int[array.length + copies];
    Arrays.setAll(
        longer, i -> i < place ? array[i] : i < place + copies ? value : array[i - copies]);
    return longer;
  }

  public static long[] insert(long[] array, int place, long value) {
    var longer = new long[array.length + 1];
    Arrays.setAll(longer, i -> i < place ? array[i] : i == place ? value : array[i - 1]);
    return longer;
  }

  public static <T> T[] insert(T[] array, int place, T value) {
    T[] longer = arrayOf(value, array.length + 1);
    Arrays.setAll(longer, i -> i < place ? array[i] : i == place ? value : array[i - 1]);
    return longer;
  }

  private static IntStream placesOtherThan(int[] places, int length) {
    return IntStream.range(0, length).filter(i -> firstIndexOf(i, places) < 0);
  }

  public static int[] remove(int[] array, int place) {
    return remove(array, new int[] {place});
  }

  public static int[] remove(int[] array, int[] places) {
    return placesOtherThan(places, array.length).map(i -> array[i]).toArray();
  }

  public static long[] remove(long[] array, int place) {
    return remove(array, new int[] {place});
  }

  public static long[] remove(long[] array, int[] places) {
    return placesOtherThan(places, array.length).mapToLong(i -> array[i]).toArray();
  }

  public static <T> T[] remove(T[] array, int place) {
    return remove(array, new int[] {place});
  }

  public static <T> T[] remove(T[] array, int[] places) {
    return placesOtherThan(places, array.length)
        .mapToObj(i -> array[i])
        .toArray(arraysOf(array.getClass().componentType()));
  }

  /** Returns the entries at some places, in the array's order. It sorts the places. */
  public static int[] select(int[] array, int[] places) {
    return Arrays.stream(getSortedDistinct(places)).map(i -> array[i]).toArray();
  }

  /** Sorts an array, and returns its distinct values. */
  public static int[] getSortedDistinct(int[] values) {
    Arrays.sort(values);
    return Arrays.stream(values).distinct().toArray();
  }

  public static int[] intSetDifference(int[] set, int[] removed) {
    return Arrays.stream(set).filter(value -> firstIndexOf(value, removed) < 0).toArray();
  }

  public static int firstIndexOf(int value, int[] array) {
    int place = 0;
    while (place < array.length && array[place] != value) {
      place++;
    }
    return place < array.length ? place : -1;
  }

  /** Returns the first place in a sorted array whose entry is at least a value. */
  public static int binarySearch1(int[] sorted, int value) {
    int place = Arrays.binarySearch(sorted, value);
    while (place > 0 && sorted[place - 1] == value) {
      place--;
    }
    return place < 0 ? -place - 1 : place;
  }

  public static int max(int[] array) {
    return Arrays.stream(array).max().orElse(Integer.MIN_VALUE);
  }

  public static int[] max(int[] a, int[] b) {
    return IntStream.range(0, a.length).map(i -> Math.max(a[i], b[i])).toArray();
  }

  public static int sum(int[] array) {
    return sum(array, 0);
  }

  /** Rings sums the exponents of every term that it makes, so this uses no stream. */
  public static int sum(int[] array, int from) {
    int total = 0;
    for (int i = from; i < array.length; i++) {
      total += array[i];
    }
    return total;
  }

  public static int[] sum(int[] a, int[] b) {
    return IntStream.range(0, a.length).map(i -> a[i] + b[i]).toArray();
  }

  public static int[] multiply(int[] a, int[] b) {
    return IntStream.range(0, a.length).map(i -> a[i] * b[i]).toArray();
  }

  /** Negates in place. */
  public static int[] negate(int[] array) {
    Arrays.setAll(array, i -> -array[i]);
    return array;
  }

  /** Negates in place. */
  public static long[] negate(long[] array) {
    Arrays.setAll(array, i -> -array[i]);
    return array;
  }

  public static void swap(int[] array, int i, int j) {
    int first = array[i];
    array[i] = array[j];
    array[j] = first;
  }

  public static void swap(long[] array, int i, int j) {
    long first = array[i];
    array[i] = array[j];
    array[j] = first;
  }

  public static void swap(Object[] array, int i, int j) {
    Collections.swap(Arrays.asList(array), i, j);
  }

  public static void reverse(long[] array, int from, int to) {
    long[] old = array.clone();
    IntStream.range(from, to).forEach(i -> array[i] = old[from + to - 1 - i]);
  }

  public static <T> void reverse(T[] array, int from, int to) {
    Collections.reverse(Arrays.asList(array).subList(from, to));
  }

  /** Sorts keys, and moves the companions with them. This and all the other sorts are stable. */
  public static void insertionSort(int[] keys, int[] companions) {
    permute(order(keys), keys, companions);
  }

  public static <T extends Comparable<T>> void insertionSort(T[] keys, int[] companions) {
    permute(order(keys), keys, companions);
  }

  public static void quickSort(int[] keys, int[] companions) {
    permute(order(keys), keys, companions);
  }

  public static void quickSort(int[] keys, long[] companions) {
    permute(order(keys), keys, companions);
  }

  public static void quickSort(int[] keys, Object[] companions) {
    permute(order(keys), keys, companions);
  }

  public static <T extends Comparable<T>> void quickSort(T[] keys, int[] companions) {
    permute(order(keys), keys, companions);
  }

  public static <T extends Comparable<T>> void quickSort(T[] keys, Object[] companions) {
    permute(order(keys), keys, companions);
  }

  private static int[] order(int[] keys) {
    return order(Arrays.stream(keys).boxed().toArray(Integer[]::new));
  }

  private static <T extends Comparable<T>> int[] order(T[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparing(i -> keys[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Puts two arrays, of any types, into an order. */
  private static void permute(int[] order, Object keys, Object companions) {
    for (Object array : new Object[] {keys, companions}) {
      Object[] moved = Arrays.stream(order).mapToObj(i -> Array.get(array, i)).toArray();
      for (int i = 0; i < moved.length; i++) {
        Array.set(array, i, moved[i]);
      }
    }
  }

  public static String toString(long[] array, int from, int to) {
    return Arrays.toString(Arrays.copyOfRange(array, from, to));
  }

  public static <T> String toString(T[] array, int from, int to, Function<T, String> writer) {
    return Arrays.stream(array, from, to).map(writer).toList().toString();
  }
}
