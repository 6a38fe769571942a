package org.pitstop.io.table;

import java.util.List;
import java.util.stream.Collectors;
import org.pitstop.document.Names;

/** Something in a table that reads more than one way, and so is asked and never guessed. */
public record Doubt(Topic topic, String cause, List<Option> options) {
    /** One answer. Its value is what the flag takes. */
    public record Option(String value, String meaning) {}

    /** For the command line. */
    public String withFlags() {
        return cause + " Give "
                + options.stream()
                        .limit(12)
                        .map(option -> topic.flag() + " "
                                + (option.value().contains(" ") ? Names.quote(option.value()) : option.value())
                                + (option.meaning().equals(option.value()) ? "" : " (" + option.meaning() + ")"))
                        .collect(Collectors.joining(" or "))
                + ".";
    }
}
