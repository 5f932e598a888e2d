package org.trophic.api.result;

/** How a layer is drawn, in terms that hold for any palette, size and theme. */
public final class Look {
  /** The pattern of a line. */
  public enum Dash {
    /** Unbroken, for stable objects and most other lines. */
    SOLID,
    /** Long dashes: unstable objects. */
    DASHED,
    /** Dots: guides. */
    DOTTED
  }

  /** The shape of a point. */
  public enum Marker {
    /** A small dot, for samples. */
    DOT,
    /** A filled circle: stable. */
    FILLED,
    /** An open circle: unstable. */
    OPEN,
    /** A half-filled circle: a saddle. */
    HALF,
    /** A diamond: a special point. */
    DIAMOND,
    /** A square. */
    SQUARE,
    /** A cross. */
    CROSS
  }

  /** How much a layer stands out. */
  public enum Weight {
    /** Thin and pale, as a background. */
    FAINT,
    /** The usual. */
    NORMAL,
    /** Thick. */
    STRONG
  }

  /** The colour of text and axes: black on paper. */
  public static final int INK = -1;

  private static final Look PLAIN = new Look("", 0, Dash.SOLID, Marker.DOT, Weight.NORMAL);

  private final String label;
  private final int colour;
  private final Dash dash;
  private final Marker marker;
  private final Weight weight;

  private Look(String label, int colour, Dash dash, Marker marker, Weight weight) {
    this.label = label;
    this.colour = colour;
    this.dash = dash;
    this.marker = marker;
    this.weight = weight;
  }

  /** Returns solid lines and dots in the palette's first colour, with no entry in the legend. */
  public static Look plain() {
    return PLAIN;
  }

  /** Gives the layer an entry in the legend. Layers with the same label share one. */
  public Look labelled(String text) {
    return new Look(text, colour, dash, marker, weight);
  }

  /** Chooses a colour by its index in the palette, or {@link #INK}. */
  public Look coloured(int index) {
    return new Look(label, index, dash, marker, weight);
  }

  /** Chooses the pattern of lines. */
  public Look with(Dash pattern) {
    return new Look(label, colour, pattern, marker, weight);
  }

  /** Chooses the shape of points. */
  public Look with(Marker shape) {
    return new Look(label, colour, dash, shape, weight);
  }

  /** Chooses how much the layer stands out. */
  public Look with(Weight emphasis) {
    return new Look(label, colour, dash, marker, emphasis);
  }

  /** Returns the legend's entry, or the empty text. */
  public String label() {
    return label;
  }

  /** Returns the colour's index in the palette, or {@link #INK}. */
  public int colour() {
    return colour;
  }

  /** Returns the pattern of lines. */
  public Dash dash() {
    return dash;
  }

  /** Returns the shape of points. */
  public Marker marker() {
    return marker;
  }

  /** Returns how much the layer stands out. */
  public Weight weight() {
    return weight;
  }
}
