package org.trophic.project.spec;

import java.util.Map;

/** A model with values, under a name. */
public record ScenarioSpec(String name, Setup setup, Map<String, Slider> ranges, String note) {}
