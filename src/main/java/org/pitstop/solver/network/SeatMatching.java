package org.pitstop.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.model.Instance;
import org.pitstop.model.Seat;

/**
 * Fills a team's seats by bipartite matching with augmenting paths. The sets of people who can be seated form a
 * matroid, so offering them cheapest first gives the cheapest team.
 */
public final class SeatMatching {
    private final TeamOption option;
    private final int[] free;
    private final int[] people;
    private final int[] crews;
    private final int[] trades;
    private final boolean[] visited;
    private int size;
    private int fixed;

    public SeatMatching(TeamOption option) {
        this.option = option;
        free = option.seats().clone();
        people = new int[option.size()];
        crews = new int[people.length];
        trades = new int[people.length];
        visited = new boolean[free.length];
    }

    /** Whether the crews have the people for the option at all. */
    static boolean exists(Instance instance, TeamOption option) {
        SeatMatching matching = new SeatMatching(option);
        for (int crew = 0; crew < instance.crew().size(); crew++) {
            int person = instance.firstPerson(crew);
            while (person < instance.firstPerson(crew + 1) && matching.offer(person, crew)) {
                person++;
            }
        }
        return matching.isFull();
    }

    /** Gives the very first seat to the person, for good. Returns whether they have the leading trade. */
    public boolean lead(int person, int crew) {
        fixed = option.admits(0, crew) && offer(person, crew) ? 1 : 0;
        return fixed == 1;
    }

    /** Seats the person, changing the seats of others if need be. Returns whether that was possible. */
    public boolean offer(int person, int crew) {
        Arrays.fill(visited, false);
        int trade = isFull() ? -1 : seatFor(crew);
        if (trade >= 0) {
            people[size] = person;
            crews[size] = crew;
            trades[size++] = trade;
        }
        return trade >= 0;
    }

    private int seatFor(int crew) {
        for (int trade = 0; trade < free.length; trade++) {
            if (free[trade] > 0 && option.admits(trade, crew)) {
                free[trade]--;
                return trade;
            }
        }
        for (int trade = 0; trade < free.length; trade++) {
            if (!visited[trade] && option.admits(trade, crew)) {
                visited[trade] = true;
                for (int i = fixed; i < size; i++) {
                    int other = trades[i] == trade ? seatFor(crews[i]) : -1;
                    if (other >= 0) {
                        trades[i] = other;
                        return trade;
                    }
                }
            }
        }
        return -1;
    }

    public boolean isFull() {
        return size == people.length;
    }

    /** The leading trade first. */
    public List<Seat> team() {
        List<Seat> team = new ArrayList<>(size);
        for (int trade = 0; trade < free.length; trade++) {
            for (int i = 0; i < size; i++) {
                if (trades[i] == trade) {
                    team.add(new Seat(people[i], option.trades().get(trade)));
                }
            }
        }
        return team;
    }
}
