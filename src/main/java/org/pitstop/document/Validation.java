package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import org.pitstop.model.Instance;

/**
 * What came of checking a document.
 *
 * @param instance present exactly when no problem is an error
 * @param problems errors first, and each kind in the order of the document
 */
public record Validation(Optional<Instance> instance, List<Problem> problems) {
    public Validation {
        problems = List.copyOf(problems);
    }

    public static Validation of(Document document) {
        return new Validator(document, true).validate();
    }

    /** The same errors and instance, found sooner, but not every warning. */
    public static Validation ofErrors(Document document) {
        return new Validator(document, false).validate();
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }

    public List<Problem> warnings() {
        return problems.stream().filter(problem -> !problem.isError()).toList();
    }
}
