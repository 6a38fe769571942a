package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.model.Survival;

/**
 * A member of the structure, with all that is inside it. Choices for it are by its own components, in the order of a
 * walk through its members, and each is a place in {@link Problem#choices}.
 */
public final class Subtree {
    private final Problem problem;
    private final Structure.Member root;
    private final int[] components;
    private final List<Subtree> members = new ArrayList<>();
    private final KOutOfN rule;
    private final int first;
    private final int accessType;
    private final boolean flat;

    /** {@code first} is the number of components that a walk through the whole structure meets before these. */
    Subtree(Problem problem, Structure.Member root, int first, int[] accessTypes) {
        this.problem = problem;
        this.root = root;
        this.first = first;
        Structure structure = problem.instance().structure();
        components = structure.componentsIn(root);
        int next = first;
        boolean onlyComponents = true;
        for (Structure.Member member :
                root.isComponent() ? List.<Structure.Member>of() : structure.members(root.index())) {
            members.add(new Subtree(problem, member, next, accessTypes));
            next += members.get(members.size() - 1).size();
            onlyComponents &= member.isComponent();
        }
        rule = root.isComponent() ? KOutOfN.ALONE : structure.rule(root.index());
        accessType = root.isComponent() ? Plan.NOTHING : accessTypes[root.index()];
        flat = !isStandby() && rule.countsMembers() && onlyComponents;
    }

    public boolean isComponent() {
        return root.isComponent();
    }

    /** The number of its component or subsystem in the instance. */
    public int index() {
        return root.index();
    }

    public boolean isStandby() {
        return !isComponent() && problem.instance().subsystems().get(index()).standby();
    }

    /** Whether it is k out of n components that all run. */
    public boolean isFlat() {
        return flat;
    }

    public List<Subtree> members() {
        return members;
    }

    public KOutOfN rule() {
        return rule;
    }

    /** The job of getting at it, or {@link Plan#NOTHING}. */
    public int accessType() {
        return accessType;
    }

    /** Where its choices begin among those of the whole system. */
    public int first() {
        return first;
    }

    public int size() {
        return components.length;
    }

    public int component(int place) {
        return components[place];
    }

    public Choice[] choices(int place) {
        return problem.choices(components[place]);
    }

    public boolean starts(byte[] choices) {
        return starts(choices, first);
    }

    private boolean starts(byte[] choices, int base) {
        return isComponent()
                ? choices(0)[choices[first - base]].starts()
                : rule.works(m -> members.get(m).starts(choices, base));
    }

    public Survival survival(byte[] choices) {
        return survival(choices, first);
    }

    private Survival survival(byte[] choices, int base) {
        if (isComponent()) {
            return choices(0)[choices[first - base]].survival();
        }
        if (isStandby()) {
            return problem.evaluator()
                    .subsystemSurvival(index(), c -> problem.choices(c)[choices[problem.position(c) - base]].action());
        }
        Survival[] each = new Survival[members.size()];
        for (int m = 0; m < each.length; m++) {
            each[m] = members.get(m).survival(choices, base);
        }
        return rule.survival(each);
    }

    /** Gives each job that the choices imply, with those of access but without seats. Returns whether there is any. */
    public boolean forEachJob(byte[] choices, int base, IntConsumer action) {
        if (isComponent()) {
            Choice choice = choices(0)[choices[first - base]];
            if (choice.isJob()) {
                action.accept(choice.jobType());
            }
            return choice.isJob();
        }
        boolean any = false;
        for (int m = 0; m < members.size(); m++) {
            any |= members.get(m).forEachJob(choices, base, action);
        }
        if (any && accessType != Plan.NOTHING) {
            action.accept(accessType);
        }
        return any;
    }

    /** Rates the choices and lists their jobs. The array becomes the pattern's. */
    public Pattern pattern(byte[] choices) {
        IntList jobs = new IntList();
        forEachJob(choices, first, jobs::add);
        return pattern(choices, jobs.toArray(), survival(choices));
    }

    /** The same where the jobs, without seats, and the rating are known. */
    Pattern pattern(byte[] choices, int[] jobs, Survival survival) {
        int count = 0;
        for (int type : jobs) {
            count += problem.withSeats(type).length;
        }
        int[] seated = new int[count];
        int at = 0;
        for (int type : jobs) {
            for (int job : problem.withSeats(type)) {
                seated[at++] = job;
            }
        }
        Arrays.sort(seated);
        return new Pattern(choices, seated, survival.log());
    }
}
