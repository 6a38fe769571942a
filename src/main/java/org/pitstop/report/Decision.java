package org.pitstop.report;

import org.pitstop.analysis.KnownFront;
import org.pitstop.model.Plan;

/**
 * A feasible plan to report on, and the front that it was picked from.
 *
 * @param title why this plan, such as "Recommended plan"
 */
public record Decision(String title, Plan plan, KnownFront known) {}
