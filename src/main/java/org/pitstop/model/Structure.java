package org.pitstop.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * The tree of an instance's subsystems, by their numbers. Those without a parent are in series. A subsystem's members
 * are its components, then its children, in the file's order.
 */
public final class Structure {
    /** The parent of a subsystem that is in the system's series. */
    public static final int SYSTEM = -1;

    /** One member of a subsystem: a component, or a child subsystem. */
    public record Member(boolean isComponent, int index) {}

    private final List<Subsystem> subsystems;
    private final int[] parent;
    private final List<Integer> tops = new ArrayList<>();
    private final List<List<Member>> members = new ArrayList<>();
    private final List<KOutOfN> rules = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();

    Structure(List<Subsystem> subsystems) {
        this.subsystems = subsystems;
        parent = new int[subsystems.size()];
        List<Amount> capacities = new ArrayList<>();
        for (Subsystem subsystem : subsystems) {
            byName.put(subsystem.name(), members.size());
            List<Member> own = new ArrayList<>();
            for (Component component : subsystem.components()) {
                own.add(new Member(true, capacities.size()));
                capacities.add(component.capacity());
            }
            members.add(own);
        }
        for (int s = 0; s < parent.length; s++) {
            String name = subsystems.get(s).parent();
            parent[s] = name == null ? SYSTEM : Objects.requireNonNull(byName.get(name), name);
            if (parent[s] == SYSTEM) {
                tops.add(s);
            } else {
                members.get(parent[s]).add(new Member(false, s));
            }
        }
        for (int s = 0; s < parent.length; s++) {
            long[] given = new long[members.get(s).size()];
            for (int m = 0; m < given.length; m++) {
                Member member = members.get(s).get(m);
                given[m] = (member.isComponent
                                ? capacities.get(member.index)
                                : subsystems.get(member.index).capacity())
                        .tenThousandths();
            }
            rules.add(new KOutOfN(subsystems.get(s).exactRequired().tenThousandths(), given));
            members.set(s, List.copyOf(members.get(s)));
        }
    }

    /** The subsystems that are in the system's series. */
    public List<Integer> tops() {
        return Collections.unmodifiableList(tops);
    }

    /** {@link #SYSTEM} for one of the {@link #tops}. */
    public int parent(int subsystem) {
        return parent[subsystem];
    }

    /** The one of the {@link #tops} that is, or holds, this subsystem. */
    public int top(int subsystem) {
        return parent[subsystem] == SYSTEM ? subsystem : top(parent[subsystem]);
    }

    /** 0 for one of the {@link #tops}. */
    public int depth(int subsystem) {
        return parent[subsystem] == SYSTEM ? 0 : 1 + depth(parent[subsystem]);
    }

    public OptionalInt subsystemNamed(String name) {
        Integer found = byName.get(name);
        return found == null ? OptionalInt.empty() : OptionalInt.of(found);
    }

    public List<Member> members(int subsystem) {
        return members.get(subsystem);
    }

    /** Which of its {@link #members} must work. Capacities are in ten-thousandths. */
    public KOutOfN rule(int subsystem) {
        return rules.get(subsystem);
    }

    /** The components in a member, at any depth, in the order of a walk through the members. */
    public int[] componentsIn(Member member) {
        int[] found = new int[count(member)];
        fill(member, found, 0);
        return found;
    }

    public int[] componentsIn(int subsystem) {
        return componentsIn(new Member(false, subsystem));
    }

    private int count(Member member) {
        if (member.isComponent) {
            return 1;
        }
        int count = 0;
        for (Member inner : members(member.index)) {
            count += count(inner);
        }
        return count;
    }

    /** Returns where the member's components end. */
    private int fill(Member member, int[] found, int at) {
        if (member.isComponent) {
            found[at] = member.index;
            return at + 1;
        }
        for (Member inner : members(member.index)) {
            at = fill(inner, found, at);
        }
        return at;
    }

    /** Whether the member works at the start of the mission, given which components do. */
    public boolean starts(Member member, IntPredicate componentWorks) {
        return member.isComponent ? componentWorks.test(member.index) : starts(member.index, componentWorks);
    }

    public boolean starts(int subsystem, IntPredicate componentWorks) {
        List<Member> all = members(subsystem);
        return rule(subsystem).works(m -> starts(all.get(m), componentWorks));
    }

    /**
     * The components that run when the mission starts, and so age. A failed one does not, nor one that waits in
     * standby, nor one in a child subsystem that cannot start.
     */
    public BitSet running(IntPredicate componentWorks) {
        BitSet running = new BitSet();
        for (int top : tops) {
            addRunning(top, componentWorks, running);
        }
        return running;
    }

    private void addRunning(int subsystem, IntPredicate componentWorks, BitSet running) {
        int places = subsystems.get(subsystem).standby() ? rule(subsystem).k() : Integer.MAX_VALUE;
        for (Member member : members(subsystem)) {
            if (starts(member, componentWorks) && places-- > 0) {
                if (member.isComponent) {
                    running.set(member.index);
                } else {
                    addRunning(member.index, componentWorks, running);
                }
            }
        }
    }
}
