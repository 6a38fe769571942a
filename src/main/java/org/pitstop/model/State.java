package org.pitstop.model;

/** Whether a component works when the break begins. */
public enum State {
    FAILED,
    WORKING
}
