package org.trophic.workbench.shell;

/**
 * What a scenario outside any project is derived from, and follows.
 *
 * @param source the scenario, of any home
 * @param transform the transform's id
 */
public record ScenarioOrigin(LiveScenario source, String transform) {}
