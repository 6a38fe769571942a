package org.pitstop.ui.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Grouping;
import org.pitstop.document.Problem;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SubsystemTree;
import org.pitstop.document.Validation;
import org.pitstop.model.Structure;
import org.pitstop.model.Survival;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Messages;

/** A document as it stands, finished or not, with components coloured by their chance of lasting the mission. */
public final class DocumentDiagram implements DiagramContent {
    private static final Messages TEXT = Messages.of("diagram");
    /** Blue to orange, which reads with any colour vision, for a risk of 1%, 10% and 50%. */
    private static final Color SAFE = Color.web("#9ecbf0");

    private static final Color MIDDLING = Color.web("#f4ecd6");
    private static final Color RISKY = Color.web("#f29a52");

    private final Document document;
    private final Figures figures;
    private final SubsystemTree tree;
    private final StandingChances chances;
    private final Map<RowId, Problem> errors = new HashMap<>();

    public DocumentDiagram(Document document, Validation validation) {
        this.document = document;
        tree = new SubsystemTree(document.subsystems());
        chances = new StandingChances(document, tree, () -> validation);
        figures = Figures.of(document.units());
        validation
                .errors()
                .forEach(problem -> errors.putIfAbsent(problem.place().row(), problem));
    }

    @Override
    public int[] sizes() {
        return document.subsystems().stream()
                .mapToInt(subsystem -> subsystem.components().size())
                .toArray();
    }

    @Override
    public String name(Spot spot) {
        return row(spot).name();
    }

    @Override
    public String badge(int subsystem) {
        SubsystemRow row = document.subsystems().get(subsystem);
        return TEXT.get(
                "badge",
                row.required() instanceof Cell.Decimal ? row.required().asDouble() : "?",
                tree.capacity(subsystem));
    }

    @Override
    public int parent(int subsystem) {
        return tree.parent(subsystem);
    }

    @Override
    public boolean isTrain(int subsystem) {
        return Grouping.isTrain(tree, subsystem)
                || (Grouping.needsAll(tree, subsystem)
                        && tree.members(subsystem).size() <= LONGEST_ROW);
    }

    @Override
    public boolean isStandby(int subsystem) {
        return tree.row(subsystem).isStandby();
    }

    @Override
    public boolean waits(Spot spot) {
        int holder = spot.isComponent() ? spot.subsystem() : tree.parent(spot.subsystem());
        if (holder == Structure.SYSTEM || !isStandby(holder)) {
            return false;
        }
        Stream<Row> components = tree.row(holder).components().stream()
                .filter(member -> member.working().is(true))
                .map(Row.class::cast);
        return Stream.concat(
                        components,
                        tree.children(holder).stream().filter(chances::starts).map(tree::row))
                .skip((long) Math.max(1, tree.row(holder).required().asDouble()))
                .anyMatch(member -> member.id().equals(row(spot).id()));
    }

    @Override
    public String capacity(Spot spot) {
        int holder = spot.isComponent() ? spot.subsystem() : tree.parent(spot.subsystem());
        return holder != Structure.SYSTEM && tree.hasCapacities(holder)
                ? figures.number(SubsystemTree.capacityOf(spot.isComponent() ? component(spot) : subsystem(spot))
                        .doubleValue())
                : "";
    }

    @Override
    public String figure(Spot spot) {
        if (spot.isComponent()) {
            return component(spot).working().is(false)
                    ? ""
                    : chance(spot)
                            .map(chance -> figures.percent(chance.survives(), chance.survives() < 0.995 ? 0 : 1))
                            .map(text -> text.startsWith("100") ? ">" + figures.percent(0.999, 1) : text)
                            .orElse("?");
        }
        boolean down = !chances.starts(spot.subsystem());
        return chance(spot)
                .map(chance -> down ? TEXT.get("down") : figures.percent(chance))
                .orElse("");
    }

    @Override
    public Look look(Spot spot) {
        boolean failed = component(spot).working().is(false);
        return new Look(
                failed ? null : chance(spot).map(chance -> fill(chance.fails())).orElse(null), failed);
    }

    @Override
    public String describe(Spot spot) {
        Problem error = errors.get(row(spot).id());
        if (error != null) {
            return error.message();
        }
        String chance = chance(spot).map(figures::percent).orElse("?");
        if (!spot.isComponent()) {
            return TEXT.get("subsystem", name(spot), badge(spot.subsystem()), chance);
        }
        ComponentRow component = component(spot);
        return TEXT.get(
                component.working().is(false) ? "component.failed" : "component",
                name(spot),
                figures.age(component.age().asDouble()),
                chance);
    }

    @Override
    public boolean hasError(Spot spot) {
        return errors.containsKey(row(spot).id());
    }

    @Override
    public List<Key> legend() {
        return List.of(
                new Key(TEXT.get("key.safe"), new Look(SAFE, false)),
                new Key(TEXT.get("key.middling"), new Look(MIDDLING, false)),
                new Key(TEXT.get("key.risky"), new Look(RISKY, false)),
                new Key(TEXT.get("key.failed"), new Look(null, true)));
    }

    public Row row(Spot spot) {
        return spot.isComponent() ? component(spot) : subsystem(spot);
    }

    private static Color fill(double risk) {
        return risk <= 0.1
                ? SAFE.interpolate(MIDDLING, Math.log10(Math.max(risk, 0.01) / 0.01))
                : MIDDLING.interpolate(RISKY, Math.log(risk / 0.1) / Math.log(5));
    }

    private Optional<Survival> chance(Spot spot) {
        return spot.isComponent() ? component(spot).survival(document.missionLength()) : chances.of(spot.subsystem());
    }

    private SubsystemRow subsystem(Spot spot) {
        return document.subsystems().get(spot.subsystem());
    }

    private ComponentRow component(Spot spot) {
        return subsystem(spot).components().get(spot.member());
    }
}
