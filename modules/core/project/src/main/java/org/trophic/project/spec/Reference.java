package org.trophic.project.spec;

import java.util.List;

/**
 * A place where one item names another, which a rename must follow.
 *
 * @param path the keys that lead to the name
 */
public record Reference(Item from, Item to, List<String> path) {}
