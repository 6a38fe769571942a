package org.pitstop.ui.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.Names;
import org.pitstop.document.References;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.Sheet;

/** Looks over an edit of the components before it is made, so that it changes no more than was pointed at. */
final class ComponentReview {
    private static final Messages TEXT = Messages.of("system");

    /** For each subsystem that a typed name has just started, the one that it was split from, as that then was. */
    private final Map<RowId, SubsystemRow> splitFrom = new HashMap<>();

    /** Empty if the user cancels. */
    Optional<Sheet.Reviewed> review(Document before, List<ComponentLine> lines, Dialogs dialogs) {
        Document after = renamed(before, ComponentLine.regroup(before, lines));
        Map<RowId, SubsystemRow> old = new HashMap<>();
        before.subsystems().forEach(row -> old.put(row.id(), row));
        Map<RowId, ComponentLine> lineOf = new HashMap<>();
        lines.forEach(line -> lineOf.put(line.id(), line));
        List<SubsystemRow> rows = new ArrayList<>(after.subsystems());
        List<Integer> open = new ArrayList<>();
        for (int s = 0; s < rows.size(); s++) {
            SubsystemRow row = rows.get(s);
            SubsystemRow was = old.get(row.id());
            List<ComponentLine> own = row.components().stream()
                    .map(component -> Objects.requireNonNull(lineOf.get(component.id())))
                    .toList();
            if (was == null && !own.isEmpty()) {
                splitFrom.put(row.id(), own.get(0).home());
            }
            boolean isNew = was == null
                    || (splitFrom.containsKey(row.id()) && was.components().size() == 1)
                    || (!was.name().equals(row.name())
                            && !idsOf(was).equals(idsOf(row))
                            && !splitFrom.containsValue(was)
                            && own.size() < was.components().size());
            if (isNew
                    && own.size() > 1
                    && own.stream().allMatch(line -> line.newRequired().isBlank())) {
                open.add(s);
            }
        }
        if (!askRequired(rows, open, dialogs)) {
            return Optional.empty();
        }
        List<String> notices = new ArrayList<>();
        after = References.withLinksCompleted(after.withSubsystems(rows));
        Document withSets = Assumptions.withMissingSets(before, after);
        if (withSets.actionSets().size() > after.actionSets().size()) {
            notices.add(TEXT.get(
                    "review.sets",
                    Names.firstFew(withSets.actionSets()
                            .subList(
                                    after.actionSets().size(),
                                    withSets.actionSets().size()))));
        }
        return Optional.of(new Sheet.Reviewed(followFits(before, withSets, notices), String.join(" ", notices)));
    }

    /** A name typed on one row starts a subsystem. Filled down over the rest, it turns out to have been a rename. */
    private Document renamed(Document before, Document after) {
        Set<RowId> left = after.subsystems().stream().map(Row::id).collect(Collectors.toSet());
        return after.mapSubsystems(row -> {
            SubsystemRow origin = splitFrom.get(row.id());
            boolean rename = origin != null
                    && !left.contains(origin.id())
                    && before.subsystems().stream().anyMatch(old -> old.id().equals(origin.id()))
                    && idsOf(origin).equals(idsOf(row));
            return origin != null && rename ? origin.withName(row.name()).withComponents(row.components()) : row;
        });
    }

    private static boolean askRequired(List<SubsystemRow> rows, List<Integer> open, Dialogs dialogs) {
        int most = 8;
        // Too many to ask about at once are left blank, which validation points out one by one.
        if (open.size() > most) {
            open.forEach(s -> rows.set(s, rows.get(s).withRequired(Cell.blank())));
            return true;
        }
        List<Dialogs.Question> questions = open.stream()
                .map(rows::get)
                .map(row -> new Dialogs.Question(
                        TEXT.get("review.required", row.name(), row.components().size()),
                        "1",
                        IntStream.rangeClosed(1, row.components().size())
                                .mapToObj(Integer::toString)
                                .toList()))
                .toList();
        Optional<List<String>> answers = open.isEmpty()
                ? Optional.of(List.of())
                : dialogs.ask(TEXT.get("review.required.title"), questions, any -> Optional.empty());
        answers.ifPresent(given -> IntStream.range(0, open.size())
                .forEach(i -> rows.set(
                        open.get(i), rows.get(open.get(i)).withRequired(Cell.of(Integer.parseInt(given.get(i)))))));
        return answers.isPresent();
    }

    /** A fit's error is relative, so it holds for another scale too. Another shape is another model, and ends the fit. */
    private static Document followFits(Document before, Document after, List<String> notices) {
        Fits fits = Fits.of(before);
        if (fits.all().isEmpty()) {
            return after;
        }
        Map<RowId, FittedLifetime> fitted = new HashMap<>();
        before.components()
                .forEach(row -> row.lifetime().flatMap(fits::behind).ifPresent(fit -> fitted.put(row.id(), fit)));
        Map<Weibull, FittedLifetime> all = new LinkedHashMap<>();
        fits.all().forEach(fit -> all.put(fit.lifetime(), fit));
        List<ComponentRow> lost = new ArrayList<>();
        boolean kept = false;
        for (ComponentRow row : after.components()) {
            FittedLifetime fit = fitted.get(row.id());
            if (fit == null || row.lifetime().filter(all::containsKey).isPresent()) {
                continue;
            }
            if (row.lifetime()
                    .filter(now -> now.shape() == fit.lifetime().shape())
                    .isPresent()) {
                String origin = fit.origin().endsWith(TEXT.get("review.scaled"))
                        ? fit.origin()
                        : fit.origin() + ", " + TEXT.get("review.scaled");
                Weibull now = row.lifetime().orElseThrow();
                all.put(
                        now,
                        new FittedLifetime(
                                fit.name(),
                                origin,
                                now,
                                fit.failures(),
                                fit.units(),
                                fit.logShapeVariance(),
                                fit.logScaleVariance(),
                                fit.covariance()));
                kept = true;
            } else {
                lost.add(row);
            }
        }
        if (!lost.isEmpty()) {
            notices.add(TEXT.get("review.fitLost", Names.firstFew(lost)));
        }
        if (!kept) {
            return after;
        }
        notices.add(TEXT.get("review.fitKept"));
        all.keySet()
                .retainAll(after.components().stream()
                        .flatMap(row -> row.lifetime().stream())
                        .collect(Collectors.toSet()));
        return after.with(new Fits(List.copyOf(all.values())));
    }

    private static Set<RowId> idsOf(SubsystemRow row) {
        return row.components().stream().map(Row::id).collect(Collectors.toSet());
    }
}
