package org.pitstop.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;

/** The names under which crews appear in durations. A crew that lists none goes by its own {@linkplain Names#keys key}. */
public final class Trades {
    /** Loaded on first use, since a solve needs neither. */
    private static final class Words {
        static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
        static final List<String> EQUIPMENT = List.of(ResourceBundle.getBundle("org.pitstop.document.words")
                .getString("equipment")
                .split(", *"));
    }

    private Trades() {}

    /** For each crew, in order. */
    public static List<List<String>> ofEach(List<CrewRow> crew) {
        List<String> keys = Names.keys(crew);
        List<List<String>> trades = new ArrayList<>();
        for (int r = 0; r < keys.size(); r++) {
            trades.add(
                    crew.get(r).get(Field.TRADES) instanceof Cell.Words listed ? listed.words() : List.of(keys.get(r)));
        }
        return List.copyOf(trades);
    }

    /** All that someone has, in the order of the crews. */
    public static Set<String> of(List<CrewRow> crew) {
        Set<String> trades = new LinkedHashSet<>();
        ofEach(crew).forEach(trades::addAll);
        return trades;
    }

    /** Those that are taken for equipment by their own name, or by the names of all the crews that have them. */
    static Set<String> equipment(List<CrewRow> crew) {
        Set<String> equipment = of(crew);
        List<List<String>> trades = ofEach(crew);
        for (int r = 0; r < crew.size(); r++) {
            if (!namesEquipment(crew.get(r).name())) {
                trades.get(r).stream().filter(trade -> !namesEquipment(trade)).forEach(equipment::remove);
            }
        }
        return equipment;
    }

    /** Those that a made-up time is for: all but equipment, unless there is nothing else. */
    public static Set<String> ofPeople(List<CrewRow> crew) {
        Set<String> people = of(crew);
        people.removeAll(equipment(crew));
        return people.isEmpty() ? of(crew) : people;
    }

    /** The last word decides, sizes and numbers apart: "Mobile crane 50t" is equipment, and "Crane operator" is not. */
    public static boolean namesEquipment(String name) {
        return Words.NOT_A_WORD
                .splitAsStream(name.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() > 1 && word.chars().noneMatch(Character::isDigit))
                .reduce((earlier, later) -> later)
                .filter(word -> Words.EQUIPMENT.contains(word)
                        || (word.endsWith("s") && Words.EQUIPMENT.contains(word.substring(0, word.length() - 1))))
                .isPresent();
    }
}
