package org.trophic.engines.flows.equations;

import java.util.List;
import org.trophic.api.model.Expr;

/**
 * An event of the model, or the extinction of a population below the threshold.
 *
 * @param timed whether the trigger is a period, and not an expression that rises through zero
 * @param after each state just after it, in terms of those just before
 * @param text the event as it was written
 */
public record Jump(boolean timed, Expr trigger, List<Expr> after, String text) {}
