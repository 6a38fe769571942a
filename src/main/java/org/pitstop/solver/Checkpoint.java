package org.pitstop.solver;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Instance;

/** Where a solver may leave an unfinished search, for a later run to take up. It gives way when memory is short. */
public final class Checkpoint {
    private record Left(Instance instance, Object search) {}

    private SoftReference<@Nullable Left> left = new SoftReference<>(null);

    public synchronized void leave(Instance instance, Object search) {
        left = new SoftReference<>(new Left(instance, search));
    }

    /** The search that was left for this very instance. It is handed out once, so two runs never share it. */
    public synchronized <T> Optional<T> take(Instance instance, Class<T> type) {
        Optional<Left> found = Optional.ofNullable(left.get());
        left.clear();
        return found.filter(each -> each.instance.equals(instance))
                .map(Left::search)
                .filter(type::isInstance)
                .map(type::cast);
    }
}
