package org.pitstop.solver;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares records as their own {@code equals} would. Java takes 40 ms to set that up, as long as a small solve takes. */
public final class RecordFields {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                accessors.add(accessor);
            }
            return accessors;
        }
    };

    private RecordFields() {}

    /** Whether the two are records of one class, with every field equal. */
    public static boolean equal(Record one, @Nullable Object other) {
        if (other == null || other.getClass() != one.getClass()) {
            return false;
        }
        try {
            for (Method accessor : ACCESSORS.get(one.getClass())) {
                Object ours = accessor.invoke(one);
                Object theirs = accessor.invoke(other);
                if (!(ours instanceof Record inner ? equal(inner, theirs) : Objects.equals(ours, theirs))) {
                    return false;
                }
            }
            return true;
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new IllegalStateException(e);
        }
    }
}
