package org.pitstop.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.model.Structure;

/**
 * How a document's subsystems nest, by their places in its list. It is a tree whatever the document says: a subsystem
 * whose parent does not exist, or that lies on a circle of parents, counts as one in the system's series.
 */
public final class SubsystemTree {
    private final List<SubsystemRow> rows;
    private final List<String> keys;
    private final Map<String, Integer> byKey = new HashMap<>();
    private final int[] parent;
    private final int[] depth;
    private final List<Integer> tops = new ArrayList<>();
    private final List<List<Integer>> children = new ArrayList<>();
    private final List<List<Integer>> circles;

    public SubsystemTree(List<SubsystemRow> rows) {
        this.rows = rows;
        keys = Names.keys(rows);
        for (String key : keys) {
            byKey.put(key, children.size());
            children.add(new ArrayList<>());
        }
        parent = new int[rows.size()];
        boolean nested = false;
        for (int s = 0; s < parent.length; s++) {
            parent[s] = row(s).parent().isEmpty() ? Structure.SYSTEM : indexOf(row(s).parent());
            nested |= parent[s] != Structure.SYSTEM;
        }
        circles = nested ? cutCircles() : List.of();
        for (int s = 0; s < parent.length; s++) {
            (parent[s] == Structure.SYSTEM ? tops : children.get(parent[s])).add(s);
        }
        depth = new int[parent.length];
        for (int s : walk(tops)) {
            depth[s] = parent[s] == Structure.SYSTEM ? 0 : depth[parent[s]] + 1;
        }
    }

    private List<List<Integer>> cutCircles() {
        List<List<Integer>> found =
                Circles.in(parent.length, s -> parent[s] == Structure.SYSTEM ? new int[0] : new int[] {parent[s]});
        found.forEach(circle -> circle.forEach(s -> parent[s] = Structure.SYSTEM));
        return found;
    }

    public SubsystemRow row(int subsystem) {
        return rows.get(subsystem);
    }

    /** What other rows call it. */
    public String key(int subsystem) {
        return keys.get(subsystem);
    }

    /** {@link Structure#SYSTEM} if there is none. */
    public int indexOf(String key) {
        return byKey.getOrDefault(key, Structure.SYSTEM);
    }

    /** {@link Structure#SYSTEM} for one in the system's series. */
    public int parent(int subsystem) {
        return parent[subsystem];
    }

    /** 0 for one in the system's series. */
    public int depth(int subsystem) {
        return depth[subsystem];
    }

    /** Of {@link Structure#SYSTEM} too. */
    public List<Integer> children(int subsystem) {
        return Collections.unmodifiableList(subsystem == Structure.SYSTEM ? tops : children.get(subsystem));
    }

    /** Its components, then its children. */
    public List<FieldRow<?>> members(int subsystem) {
        List<FieldRow<?>> members = new ArrayList<>(rows.get(subsystem).components());
        for (int child : children.get(subsystem)) {
            members.add(rows.get(child));
        }
        return members;
    }

    /** Whether any of its members gives other than 1. */
    public boolean hasCapacities(int subsystem) {
        return members(subsystem).stream().anyMatch(member -> Field.CAPACITY.isUsedBy(member.get(Field.CAPACITY)));
    }

    /** What its members give together. One whose capacity is unfinished counts as 1. */
    public BigDecimal capacity(int subsystem) {
        return members(subsystem).stream().map(SubsystemTree::capacityOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static BigDecimal capacityOf(FieldRow<?> member) {
        return member.get(Field.CAPACITY) instanceof Cell.Decimal given
                ? given.value().setScale(4, RoundingMode.HALF_EVEN)
                : BigDecimal.ONE;
    }

    /** These subsystems and all within them, each followed by its own. */
    public List<Integer> walk(List<Integer> from) {
        List<Integer> found = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            int next = open.pop();
            found.add(next);
            List<Integer> own = children.get(next);
            for (int i = own.size() - 1; i >= 0; i--) {
                open.push(own.get(i));
            }
        }
        return found;
    }

    /** Each circle of parents that the document has. */
    List<List<Integer>> circles() {
        return circles;
    }
}
