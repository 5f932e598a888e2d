package org.trophic.project.spec;

import org.trophic.api.model.Range;

/** The range that a user gave to the slider of a parameter or a start value. */
public record Slider(Range range, boolean logarithmic) {}
