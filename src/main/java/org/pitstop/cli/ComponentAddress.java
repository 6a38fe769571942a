package org.pitstop.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitstop.document.Names;
import org.pitstop.model.Instance;
import org.pitstop.report.PlanText;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Finds the component that a flag names. */
record ComponentAddress(Instance instance, CommandLine command) {
    /**
     * Names may hold slashes themselves, so the whole address is matched, with or without spaces round its slash. A name
     * that is unique will do alone.
     */
    int find(String flag, String address) {
        int[] matches = matching(address);
        if (matches.length == 1) {
            return matches[0];
        }
        List<String> all = IntStream.range(0, instance.components().size())
                .mapToObj(this::tight)
                .toList();
        String problem = matches.length == 0
                ? " names no component; " + Names.suggest(address, all)
                : instance.components().get(matches[0]).name().equals(address)
                        ? " is in more than one subsystem; write it as " + Names.quote(all.get(matches[0])) + "."
                        : " fits more than one component; put spaces round the slash that follows the subsystem.";
        throw new ParameterException(command, flag + " " + Names.quote(address) + problem);
    }

    /** Splits ADDRESS=VALUE at the sign that follows a component, since either part may hold one too. */
    Map.Entry<Integer, String> findWithValue(String flag, String given, String example) {
        if (!given.contains("=")) {
            throw new ParameterException(
                    command, flag + " is " + Names.quote(given) + ", and must be like " + example + ".");
        }
        int sign = IntStream.range(0, given.length())
                .filter(at -> given.charAt(at) == '=' && matching(given.substring(0, at)).length == 1)
                .max()
                .orElse(given.lastIndexOf('='));
        return Map.entry(find(flag, given.substring(0, sign)), given.substring(sign + 1));
    }

    private int[] matching(String address) {
        int size = instance.components().size();
        int[] whole = IntStream.range(0, size)
                .filter(c -> tight(c).equals(address)
                        || PlanText.address(instance, c).equals(address))
                .toArray();
        return whole.length > 0
                ? whole
                : IntStream.range(0, size)
                        .filter(c -> instance.components().get(c).name().equals(address))
                        .toArray();
    }

    private String tight(int component) {
        return instance.nameOf(component).subsystem() + "/"
                + instance.nameOf(component).component();
    }
}
