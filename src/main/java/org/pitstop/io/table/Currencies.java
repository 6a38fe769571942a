package org.pitstop.io.table;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds a currency in a heading or a cell, and tells whether two can be the same. */
final class Currencies {
    /** Each sign, with the codes that it may stand for. */
    private static final Map<String, Set<String>> SIGNS = Map.of(
            "$", Set.of("USD", "CAD", "AUD", "NZD", "MXN", "SGD", "HKD", "ARS", "CLP", "COP"),
            "R$", Set.of("BRL"),
            "€", Set.of("EUR"),
            "£", Set.of("GBP"),
            "¥", Set.of("JPY", "CNY"),
            "₹", Set.of("INR"),
            "zł", Set.of("PLN"));

    private static final Pattern CURRENCY = Pattern.compile(
            "R\\$|\\p{Sc}|zł|(?<![A-Z]{2})(?:USD|CAD|AUD|NZD|MXN|SGD|HKD|ARS|CLP|COP|BRL|EUR|GBP|JPY|CNY|INR|PLN|CHF|SEK|NOK|DKK|CZK|HUF|ZAR|TRY|AED|SAR|KRW)(?!\\p{L})");
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?i)(?<!\\p{L})(?:k|t(?=EUR|€|CHF)|tsd|thousands?|tausend|milliers|miles|milhares)(?!\\p{L})|(?<!\\p{L})[kt](?=[A-Z]{3}\\b)(?=EUR|USD|GBP|CHF)|(?<![\\d.,])(?:['’]?000|1[., ]?000)s?(?![\\d.,])");
    private static final Pattern MILLIONS = Pattern.compile(
            "(?<!\\p{L})(?:M(?=\\p{Sc}|EUR|USD)|(?i:mio|millions?|mn)(?!\\p{L}))|(?<=\\p{Sc})[Mm](?!\\p{L})");

    private Currencies() {}

    static Optional<String> in(String text) {
        return CURRENCY.matcher(text).results().map(MatchResult::group).findFirst();
    }

    /** The text without its currency and any word for thousands. */
    static String figure(String text) {
        return CURRENCY.matcher(text)
                .replaceAll("")
                .replaceFirst("(?<=[\\d ])[kKM]\\s*$", "")
                .strip();
    }

    /** Whether the two are known, and plainly not the same. */
    static boolean differ(String given, String own) {
        return in(given)
                .flatMap(one -> in(own).map(other -> Collections.disjoint(codes(one), codes(other))))
                .orElse(false);
    }

    /** What figures under this label are multiplied by: 1,000 for k$. */
    static long multiple(String label) {
        return MILLIONS.matcher(label).find()
                ? 1_000_000
                : THOUSANDS.matcher(label).find() ? 1000 : 1;
    }

    private static Set<String> codes(String currency) {
        return SIGNS.getOrDefault(currency, Set.of(currency));
    }
}
