package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The chance that each subsystem lasts the mission, from the components up. Thread-safe. */
final class TreeReliability {
    /** Bounds the memory of the remembered curves, in numbers; a remembered result counts as {@link #RESULT_SIZE}. */
    private static final long MOST_REMEMBERED = 6_000_000;

    private static final int RESULT_SIZE = 24;

    /** A member, with the action of each component in it. */
    private record Treated(Structure.Member member, String actions, int cells) {}

    /** A subsystem's log reliability, under the actions that {@code code} packs. */
    private record Rated(long code, double log) {}

    /** Ratings kept for each subsystem, as a power of two. More finds more of a front's plans known, and takes memory. */
    private static final int RECENT_BITS = 5;

    /** So many actions, of a byte each, fit one code. */
    private static final int MOST_CODED = Long.BYTES;

    private final Instance instance;
    private final Structure structure;

    /** By component, then action + 1. */
    private final Survival[][] survival;

    private final Map<Treated, Survival> results = new ConcurrentHashMap<>();
    private final Map<Treated, double[]> curves = new ConcurrentHashMap<>();
    private final Map<Treated, double[][]> nestedCurves = new ConcurrentHashMap<>();
    private final AtomicLong remembered = new AtomicLong();

    /** By subsystem, then a hash of the code. Threads may overwrite one another's entries, which only costs time. */
    private final @Nullable Rated[] recent;

    /** Stands in for the components' own lifetimes and states, if it is given. */
    private final @Nullable IntFunction<Optional<Weibull>> lifetimes;

    /** With other lifetimes than the instance has. A component that has none does not work. */
    TreeReliability(Instance instance, IntFunction<Optional<Weibull>> lifetimes) {
        this.instance = instance;
        this.lifetimes = lifetimes;
        structure = instance.structure();
        survival = new Survival[0][];
        recent = new Rated[0];
    }

    TreeReliability(Instance instance) {
        this.instance = instance;
        structure = instance.structure();
        lifetimes = null;
        recent = new Rated[instance.subsystems().size() << RECENT_BITS];
        survival = new Survival[instance.components().size()][];
        for (int c = 0; c < survival.length; c++) {
            survival[c] = new Survival[instance.actionsOf(c).size() + 1];
            for (int a = Plan.NOTHING; a + 1 < survival[c].length; a++) {
                survival[c][a + 1] = over(instance.missionLength(), c, a);
            }
        }
    }

    Survival ofComponent(int component, int action) {
        return lifetimes == null ? survival[component][action + 1] : over(instance.missionLength(), component, action);
    }

    /** Of the system. The plans of a front treat each small subsystem in a few ways only, so those are remembered. */
    double logOfSystem(byte[] actions) {
        IntUnaryOperator actionOf = c -> actions[c];
        double log = 0;
        for (int top : structure.tops()) {
            int from = instance.firstComponent(top);
            int to = instance.firstComponent(top + 1);
            if (to - from > MOST_CODED || to - from < structure.rule(top).size()) {
                log += ofSubsystem(top, actionOf).log();
                continue;
            }
            long code = 0;
            for (int c = from; c < to; c++) {
                code = code << Byte.SIZE | (actions[c] & 0xFF);
            }
            int slot = (top << RECENT_BITS) + (int) ((code * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
            Rated rated = recent[slot];
            if (rated == null || rated.code != code) {
                rated = new Rated(code, ofSubsystem(top, actionOf).log());
                recent[slot] = rated;
            }
            log += rated.log;
        }
        return log;
    }

    Survival ofSubsystem(int subsystem, IntUnaryOperator actionOf) {
        if (instance.subsystems().get(subsystem).standby()) {
            Treated key = new Treated(
                    new Structure.Member(false, subsystem),
                    actionsIn(new Structure.Member(false, subsystem), actionOf),
                    0);
            return remember(results, key, RESULT_SIZE, () -> ofStandby(subsystem, actionOf));
        }
        List<Structure.Member> members = structure.members(subsystem);
        Survival[] each = new Survival[members.size()];
        for (int m = 0; m < each.length; m++) {
            each[m] = ofMember(members.get(m), actionOf);
        }
        return structure.rule(subsystem).survival(each);
    }

    private Survival ofMember(Structure.Member member, IntUnaryOperator actionOf) {
        return member.isComponent()
                ? ofComponent(member.index(), actionOf.applyAsInt(member.index()))
                : ofSubsystem(member.index(), actionOf);
    }

    IntPredicate works(IntUnaryOperator actionOf) {
        IntFunction<Optional<Weibull>> given = lifetimes;
        if (given != null) {
            return c -> given.apply(c).isPresent();
        }
        return c -> actionOf.applyAsInt(c) != Plan.NOTHING
                || instance.components().get(c).working();
    }

    private Survival ofStandby(int subsystem, IntUnaryOperator actionOf) {
        List<MemberCurve> working = new ArrayList<>();
        for (Structure.Member member : structure.members(subsystem)) {
            if (structure.starts(member, works(actionOf))) {
                working.add(new MemberCurve(member, actionOf));
            }
        }
        int k = structure.rule(subsystem).k();
        if (working.size() <= k) {
            return Reliability.atLeast(
                    k,
                    working.stream()
                            .map(each -> ofMember(each.member, actionOf))
                            .toArray(Survival[]::new));
        }
        return Standby.survival(working, k, instance.subsystems().get(subsystem).startChance());
    }

    private Survival over(double time, int component, int action) {
        Component subject = instance.components().get(component);
        Action done =
                action == Plan.NOTHING ? null : instance.actionsOf(component).get(action);
        return lifetimes == null
                ? subject.survival(done, time)
                : lifetimes
                        .apply(component)
                        .map(life -> Survival.ofHazard(life.missionHazard(subject.ageAfter(done), time)))
                        .orElse(Survival.NONE);
    }

    /** For a member that holds no standby. */
    private Survival over(double time, Structure.Member member, IntUnaryOperator actionOf) {
        if (member.isComponent()) {
            return over(time, member.index(), actionOf.applyAsInt(member.index()));
        }
        List<Structure.Member> members = structure.members(member.index());
        Survival[] each = new Survival[members.size()];
        for (int m = 0; m < each.length; m++) {
            each[m] = over(time, members.get(m), actionOf);
        }
        return structure.rule(member.index()).survival(each);
    }

    private String actionsIn(Structure.Member member, IntUnaryOperator actionOf) {
        StringBuilder actions = new StringBuilder();
        for (int c : structure.componentsIn(member)) {
            actions.append((char) (actionOf.applyAsInt(c) + 1));
        }
        return actions.toString();
    }

    private <T> T remember(Map<Treated, T> known, Treated key, long size, Supplier<T> work) {
        T value = known.get(key);
        if (value == null) {
            if (remembered.addAndGet(size) > MOST_REMEMBERED) {
                remembered.set(size);
                results.clear();
                curves.clear();
                nestedCurves.clear();
            }
            value = work.get();
            known.put(key, value);
        }
        return value;
    }

    private final class MemberCurve implements Standby.Curve {
        final Structure.Member member;
        private final IntUnaryOperator actionOf;
        private final String actions;

        MemberCurve(Structure.Member member, IntUnaryOperator actionOf) {
            this.member = member;
            this.actionOf = actionOf;
            actions = actionsIn(member, actionOf);
        }

        @Override
        public double[] onMesh(int cells) {
            return remember(
                    curves,
                    new Treated(member, actions, cells),
                    cells + RESULT_SIZE,
                    () -> upTo(instance.missionLength(), cells));
        }

        @Override
        public double[][] onNestedMesh(int cells) {
            return remember(nestedCurves, new Treated(member, actions, cells), (long) cells * cells, () -> {
                double[][] rows = new double[cells + 1][];
                Arrays.setAll(rows, a -> upTo(instance.missionLength() * Standby.meshPoint(a, cells), cells));
                return rows;
            });
        }

        private double[] upTo(double end, int cells) {
            double[] curve = new double[cells + 1];
            for (int i = 0; i <= cells; i++) {
                double time = end * Standby.meshPoint(i, cells);
                curve[i] = time == 0 ? 1 : over(time, member, actionOf).survives();
            }
            return curve;
        }
    }
}
