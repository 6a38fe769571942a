package org.pitstop.solver;

import org.pitstop.model.Plan;
import org.pitstop.model.Survival;

/**
 * One thing that may be done to a component.
 *
 * @param action a place in the component's action set, or {@link Plan#NOTHING}
 * @param jobType the kind of work that it takes, or {@link Plan#NOTHING}
 * @param starts whether the component then starts the mission working
 */
public record Choice(int action, int jobType, Survival survival, boolean starts) {
    public boolean isJob() {
        return action != Plan.NOTHING;
    }
}
