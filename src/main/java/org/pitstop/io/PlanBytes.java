package org.pitstop.io;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;

/** A plan in few bytes, by the numbers of its instance. It is for Pitstop's own use, and is worked out afresh when read. */
public final class PlanBytes {
    private PlanBytes() {}

    public static void write(Plan plan, DataOutput out) throws IOException {
        for (int c = 0; c < plan.instance().components().size(); c++) {
            out.writeByte(plan.actionIndex(c));
            out.writeShort(plan.personIndex(c));
        }
        if (plan.instance().timed()) {
            out.writeInt(plan.schedule().steps().size());
            for (ScheduledStep step : plan.schedule().steps()) {
                out.writeByte(step.task().kind().compareTo(Task.Kind.JOB));
                out.writeInt(step.task().index());
                out.writeByte(step.place());
                out.writeLong(step.startTicks());
                out.writeLong(step.endTicks());
                out.writeShort(step.team().size());
                for (Seat seat : step.team()) {
                    out.writeShort(seat.person());
                    out.writeShort(trades(plan.instance(), seat.person()).indexOf(seat.trade()));
                }
            }
        }
    }

    /** Bytes of another instance give a plan that is not feasible, or a {@link RuntimeException}. */
    public static Plan read(Evaluator evaluator, DataInput in) throws IOException {
        Instance instance = evaluator.instance();
        int[] actions = new int[instance.components().size()];
        int[] people = new int[actions.length];
        for (int c = 0; c < actions.length; c++) {
            actions[c] = in.readByte();
            people[c] = in.readShort();
        }
        if (!instance.timed()) {
            return evaluator.plan(actions, people);
        }
        List<ScheduledStep> steps = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int kind = in.readByte();
            Task task = new Task(kind < 0 ? Task.Kind.OPEN : kind == 0 ? Task.Kind.JOB : Task.Kind.CLOSE, in.readInt());
            int place = in.readByte();
            long start = in.readLong();
            long end = in.readLong();
            List<Seat> team = new ArrayList<>();
            for (int seats = in.readShort(); seats > 0; seats--) {
                int person = in.readShort();
                team.add(new Seat(person, trades(instance, person).get(in.readShort())));
            }
            steps.add(new ScheduledStep(task, place, start, end, team));
        }
        return evaluator.plan(actions, new Schedule(steps));
    }

    private static List<String> trades(Instance instance, int person) {
        return instance.people().get(person).crew().trades();
    }
}
