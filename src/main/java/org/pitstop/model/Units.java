package org.pitstop.model;

/** Labels for ages, work times and money. An empty label means that none was given. */
public record Units(String age, String work, String currency) {
    public static final Units NONE = new Units("", "", "");
}
