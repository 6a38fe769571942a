package org.pitstop.ui.core;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.SiteWords;

/**
 * Which optional columns the tables show: those that the document uses or has used since it was opened, and those that
 * the user has turned on. A column therefore stays when its last value is cleared.
 */
public final class ShownExtras {
    private final Set<Extra> on = EnumSet.noneOf(Extra.class);
    private final Set<OptionalColumns> optional = EnumSet.noneOf(OptionalColumns.class);
    private final Set<String> headings = new LinkedHashSet<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** Just what this document uses. */
    public static ShownExtras of(Document document) {
        ShownExtras shown = new ShownExtras();
        shown.follow(document);
        return shown;
    }

    public boolean has(Extra extra) {
        return on.contains(extra);
    }

    public boolean has(OptionalColumns columns) {
        return optional.contains(columns);
    }

    /** Always, for a field of format 1. */
    public boolean has(Field field) {
        return field.extra().map(on::contains).orElse(true);
    }

    /** The site's own columns. */
    public List<String> headings() {
        return List.copyOf(headings);
    }

    public void set(Extra extra, boolean shown) {
        if (shown ? on.add(extra) : on.remove(extra)) {
            changed();
        }
    }

    public void set(OptionalColumns columns, boolean shown) {
        if (shown ? optional.add(columns) : optional.remove(columns)) {
            changed();
        }
    }

    public void set(String heading, boolean shown) {
        if (shown ? headings.add(heading) : headings.remove(heading)) {
            changed();
        }
    }

    /** Calls the listener when something is turned on or off, which is no change of the document. */
    public void onChanged(Runnable listener) {
        listeners.add(listener);
    }

    void follow(Document document) {
        on.addAll(Extra.usedBy(document));
        for (OptionalColumns columns : OptionalColumns.values()) {
            if (!optional.contains(columns) && columns.isNeededBy(document)) {
                optional.add(columns);
            }
        }
        if (on.contains(Extra.DETAILS)) {
            headings.addAll(SiteWords.of(document).headings());
        }
    }

    void startAfresh(Document document) {
        on.clear();
        optional.clear();
        headings.clear();
        follow(document);
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
