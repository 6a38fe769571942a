package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitstop.model.Amount;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Price;

class RecordFieldsTest {
    private record Inner(double share, List<String> names) {}

    private record Outer(Inner inner, String label) {}

    @Test
    void agreesWithTheRecordsOwnEquals() {
        List<Outer> all = List.of(
                new Outer(new Inner(0.5, List.of("a")), "x"),
                new Outer(new Inner(0.5, List.of("a")), "x"),
                new Outer(new Inner(0.5, List.of("b")), "x"),
                new Outer(new Inner(Double.NaN, List.of("a")), "x"),
                new Outer(new Inner(0.5, List.of("a")), null),
                new Outer(null, "x"));
        for (Outer one : all) {
            for (Outer other : all) {
                assertThat(RecordFields.equal(one, other)).isEqualTo(one.equals(other));
            }
            assertThat(RecordFields.equal(one, one.inner())).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Price.class, Amount.class, ComponentName.class})
    void everyFieldCountsWhereEqualsIsWrittenOut(Class<?> type) throws ReflectiveOperationException {
        Map<Class<?>, List<Object>> values = Map.of(long.class, List.of(1L, 2L), String.class, List.of("a", "b"));
        Class<?>[] fields = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        Constructor<?> make = type.getConstructor(fields);
        Object[] same =
                Arrays.stream(fields).map(field -> values.get(field).get(0)).toArray();
        assertThat(make.newInstance(same)).isEqualTo(make.newInstance(same)).hasSameHashCodeAs(make.newInstance(same));
        for (int f = 0; f < fields.length; f++) {
            Object[] changed = same.clone();
            changed[f] = values.get(fields[f]).get(1);
            assertThat(make.newInstance(changed)).isNotEqualTo(make.newInstance(same));
        }
    }
}
