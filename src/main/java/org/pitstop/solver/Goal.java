package org.pitstop.solver;

import org.pitstop.model.Front;

/** What is asked of a solver: the whole front, or one point on it. */
public sealed interface Goal {
    Goal WHOLE_FRONT = new WholeFront();

    /** The part of a front that answers this goal. */
    Front select(Front front);

    record WholeFront() implements Goal {
        @Override
        public Front select(Front front) {
            return front;
        }
    }

    /** The most reliable plan that costs at most this; of equally reliable ones, the cheapest. */
    record Budget(double cost) implements Goal {
        @Override
        public Front select(Front front) {
            return Front.of(front.bestWithin(cost).stream().toList());
        }
    }

    /** The cheapest plan that is at least this reliable; of equally cheap ones, the most reliable. */
    record Target(double reliability) implements Goal {
        @Override
        public Front select(Front front) {
            return Front.of(front.cheapestReaching(reliability).stream().toList());
        }
    }
}
