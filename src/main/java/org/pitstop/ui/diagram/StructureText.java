package org.pitstop.ui.diagram;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.document.Field;
import org.pitstop.document.Grouping;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SubsystemTree;
import org.pitstop.model.Structure;
import org.pitstop.ui.core.Messages;

/** Says back, in a sentence, when a subsystem works. */
public final class StructureText {
    private static final Messages TEXT = Messages.of("diagram");

    private StructureText() {}

    public static String of(SubsystemTree tree, int s) {
        SubsystemRow row = tree.row(s);
        int size = tree.members(s).size();
        double required = row.required().asDouble();
        if (size == 0 || !(required > 0)) {
            return TEXT.get("says.unfinished", row.name());
        }
        List<Integer> children = tree.children(s);
        String members = TEXT.get(
                children.isEmpty()
                        ? "says.components"
                        : !row.components().isEmpty()
                                ? "says.members"
                                : children.stream().allMatch(child -> Grouping.isTrain(tree, child))
                                        ? "says.trains"
                                        : "says.groups");
        if (size == 1) {
            return TEXT.get("says.one", row.name(), tree.members(s).get(0).name());
        }
        if (required == tree.capacity(s).doubleValue()) {
            return TEXT.get("says.all", row.name(), size, members);
        }
        if (tree.hasCapacities(s)) {
            return TEXT.get("says.capacity", row.name(), required, tree.capacity(s), members);
        }
        String sentence = TEXT.get("says.some", row.name(), required, size, members);
        double chance = row.get(Field.START_CHANCE).asDouble();
        return !row.isStandby() || required > size
                ? sentence
                : sentence + " " + TEXT.get("says.standby", size - required)
                        + (chance < 1 ? " " + TEXT.get("says.starts", 100 * chance) : "");
    }

    /** With one for each subsystem that it lies in, from the inside out. */
    public static String withHolders(SubsystemTree tree, int s) {
        return IntStream.iterate(s, each -> each != Structure.SYSTEM, tree::parent)
                .limit(3)
                .mapToObj(each -> of(tree, each))
                .collect(Collectors.joining(" "));
    }
}
