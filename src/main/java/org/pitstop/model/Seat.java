package org.pitstop.model;

/**
 * One place in a step's team.
 *
 * @param person a place in {@link Instance#people()}
 * @param trade the one of their trades that they fill it with
 */
public record Seat(int person, String trade) {}
