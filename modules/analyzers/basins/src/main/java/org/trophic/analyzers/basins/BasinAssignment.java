package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.analyzers.basins.AttractorCatalogue.Entry;
import org.trophic.api.model.Model;
import org.trophic.files.Records;
import org.trophic.orbits.Fate;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Sorts the orbits of all cells, at all values of the parameter, by their attractors. */
final class BasinAssignment {
  /** An index is stored minus this value, so that a fresh array of zeros means "not followed". */
  private static final int NOT_FOLLOWED = -2;

  /**
   * From one value to the next, an attractor keeps its id if it moves less than this fraction of
   * the window.
   */
  private static final double LARGEST_MOVE = 0.3;

  /**
   * An attractor at one value of the parameter.
   *
   * @param place its index in that value's catalogue
   * @param id counted from 1, in order of decreasing basin size, and kept along the parameter
   */
  record Basin(int value, int place, int id, Entry entry, int cells) {}

  private final ParameterGrid values;
  private final Slice slice;
  private final List<AttractorCatalogue> catalogues = new ArrayList<>();
  private final Records places;

  /** For each value, how many orbits end on the attractor at each index. */
  private final int[][] counts;

  /** For each value, how many cells are admissible initial states. */
  private final int[] starts;

  private int unplaced;

  BasinAssignment(Model model, ParameterGrid values, Slice slice, BasinOrbits basinOrbits) {
    this.values = values;
    this.slice = slice;
    while (catalogues.size() < values.size()) {
      catalogues.add(new AttractorCatalogue(model, basinOrbits, slice));
    }
    places = new Records(orbits(), Integer.BYTES);
    counts = new int[values.size()][0];
    starts = IntStream.range(0, values.size()).map(slice::admitted).toArray();
  }

  /** Returns how many cells are admissible initial states, at all values together. */
  int starts() {
    return Arrays.stream(starts).sum();
  }

  /** Returns the fraction of its value's starts that lie in a basin. */
  double fraction(Basin basin) {
    return (double) basin.cells / starts[basin.value];
  }

  int orbits() {
    return values.size() * slice.size();
  }

  /** Assigns an orbit that is new, or still unassigned, to its attractor. */
  void add(Fate fate, int orbit) {
    int value = orbit / slice.size();
    AttractorCatalogue catalogue = catalogues.get(value);
    int known = catalogue.find(fate);
    int place =
        known != AttractorCatalogue.OPEN
            ? known
            : catalogue.place(fate, slice.launch(values, orbit));
    unplaced +=
        (place == AttractorCatalogue.OPEN ? 1 : 0)
            - (place(orbit) == AttractorCatalogue.OPEN ? 1 : 0);
    places.putInt(orbit, 0, place - NOT_FOLLOWED);
    if (place >= counts[value].length) {
      counts[value] = Arrays.copyOf(counts[value], place + 1);
    }
    if (place >= 0) {
      counts[value][place]++;
    }
  }

  List<AttractorCatalogue> catalogues() {
    return catalogues;
  }

  /** Returns the index of an orbit's attractor in its catalogue, or a negative number. */
  int place(int orbit) {
    return places.getInt(orbit, 0) + NOT_FOLLOWED;
  }

  /** Returns, lazily, the unassigned orbits that a longer run might assign. */
  PrimitiveIterator.OfInt open() {
    boolean[] hopeless = new boolean[catalogues.size()];
    for (int value = 0; value < hopeless.length; value++) {
      hopeless[value] = catalogues.get(value).overflowed();
    }
    return IntStream.range(0, unplaced == 0 ? 0 : orbits())
        .filter(orbit -> place(orbit) == AttractorCatalogue.OPEN && !hopeless[orbit / slice.size()])
        .iterator();
  }

  /** Returns how many orbits were followed but not assigned to an attractor. */
  int unplaced() {
    return unplaced;
  }

  /** Returns the basins, by value and then by id. */
  List<Basin> basins() {
    var all = new ArrayList<Basin>();
    List<Basin> before = List.of();
    int ids = 0;
    for (int value = 0; value < catalogues.size(); value++) {
      List<Entry> entries = catalogues.get(value).entries();
      int[] cells = Arrays.copyOf(counts[value], entries.size());
      int[] inherited = inherit(before, entries);
      var now = new ArrayList<Basin>();
      for (int place :
          IntStream.range(0, cells.length)
              .boxed()
              .sorted(Comparator.comparingInt(k -> -cells[k]))
              .toList()) {
        now.add(
            new Basin(
                value,
                place,
                inherited[place] > 0 ? inherited[place] : ++ids,
                entries.get(place),
                cells[place]));
      }
      now.sort(Comparator.comparingInt(Basin::id));
      all.addAll(now);
      before = now;
    }
    return all;
  }

  /**
   * Returns the id that each attractor inherits from the previous parameter value, or 0. The
   * nearest pairs are matched first.
   */
  private static int[] inherit(List<Basin> before, List<Entry> entries) {
    record Pair(int id, int place, double distance) {}
    var pairs = new ArrayList<Pair>();
    for (Basin earlier : before) {
      for (int place = 0; place < entries.size(); place++) {
        Fate fate = entries.get(place).fate();
        if (Arrays.equals(earlier.entry.fate().attractor().lost(), fate.attractor().lost())) {
          pairs.add(new Pair(earlier.id, place, earlier.entry.matcher().distance(fate)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    var ids = new int[entries.size()];
    for (Pair pair : pairs) {
      if (pair.distance < LARGEST_MOVE
          && ids[pair.place] == 0
          && IntStream.of(ids).noneMatch(id -> id == pair.id)) {
        ids[pair.place] = pair.id;
      }
    }
    return ids;
  }

  /** Returns the id of each orbit's attractor, or NaN. */
  IntToDoubleFunction ids(List<Basin> basins) {
    var idOf = new double[catalogues.size()][];
    Arrays.setAll(idOf, value -> new double[catalogues.get(value).entries().size()]);
    basins.forEach(basin -> idOf[basin.value][basin.place] = basin.id);
    return orbit -> {
      int place = place(orbit);
      return place < 0 ? Double.NaN : idOf[orbit / slice.size()][place];
    };
  }
}
