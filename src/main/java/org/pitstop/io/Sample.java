package org.pitstop.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Objects;
import org.pitstop.document.Document;
import org.pitstop.document.Validation;
import org.pitstop.model.Instance;

/** The instances that are built into the application. */
public enum Sample {
    COAL("coal"),
    STATION("station"),
    FLEET("fleet"),
    TURNAROUND("turnaround"),
    EXAMPLE_PRINTED("example-printed"),
    EXAMPLE_AS_RUN("example-as-run"),
    PLANT_12("plant-12"),
    PLANT_24("plant-24"),
    PLANT_100("plant-100"),
    PLANT_1000("plant-1000");

    /** A synthetic failure history for the types of equipment in the plants, and the day up to which it runs. */
    public static final String HISTORY = "failure-history.csv";

    public static final LocalDate HISTORY_ENDS = LocalDate.of(2025, 12, 31);

    private final String id;

    Sample(String id) {
        this.id = id;
    }

    /** The name of its file in sample-data, without the extension. */
    public String id() {
        return id;
    }

    public Document document() {
        return load(id);
    }

    /** What New gives: a small valid instance. */
    public static Document starter() {
        return load("new");
    }

    /** Synthetic work orders up to {@link #HISTORY_ENDS}, and the register of their equipment. */
    public static final String WORK_ORDERS = "work-orders.csv";

    public static final String EQUIPMENT = "equipment.csv";

    /** One of the built-in tables. */
    public static String table(String name) {
        return Encodings.decode(bytes(name));
    }

    public static String history() {
        return table(HISTORY);
    }

    private static byte[] bytes(String name) {
        try (InputStream in = Sample.class.getResourceAsStream("/org/pitstop/samples/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document load(String id) {
        try {
            return DocumentFiles.read(bytes(id + DocumentFiles.EXTENSION), id);
        } catch (FileException e) {
            throw new IllegalStateException("The built-in sample " + id + " is damaged", e);
        }
    }

    public Instance instance() {
        return Validation.ofErrors(document()).instance().orElseThrow();
    }
}
