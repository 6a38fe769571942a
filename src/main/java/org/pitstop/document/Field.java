package org.pitstop.document;

/** A column of one of the document's tables, or a field at its top. */
public enum Field {
    NAME("the name"),
    MISSION_LENGTH("mission length"),
    BREAK_LENGTH("break length"),
    COUNT("count"),
    FIXED_COST("fixed cost"),
    VARIABLE_COST("variable cost"),
    AVAILABLE_TIME("available time"),
    WHEN("when"),
    AGE_FACTOR("age factor"),
    DURATION("duration"),
    PARTS_COST("parts cost"),
    REQUIRED("required"),
    SHAPE("shape"),
    SCALE("scale"),
    AGE("age"),
    WORKING("working"),
    ACTION_SET("action set"),
    MANDATORY("mandatory"),
    ALLOWED_ACTIONS("allowed actions");

    private final String label;

    Field(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
