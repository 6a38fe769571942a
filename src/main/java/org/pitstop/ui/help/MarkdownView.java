package org.pitstop.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** A Markdown page as controls. A web view would swell the installer, and a browser may not be there. */
final class MarkdownView extends VBox {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    /** In characters: a longer cell wraps rather than widen its column. */
    private static final int WIDEST_CELL = 60;

    private final Predicate<String> canFollow;
    private final Consumer<String> follow;

    MarkdownView(String markdown, Predicate<String> canFollow, Consumer<String> follow) {
        this.canFollow = canFollow;
        this.follow = follow;
        getStyleClass().add("markdown");
        getChildren().addAll(blocks(PARSER.parse(markdown)));
    }

    private List<Node> blocks(org.commonmark.node.Node parent) {
        return children(parent).stream().map(this::block).toList();
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof Heading heading) {
            TextFlow flow = flow(heading, "h" + Math.min(3, heading.getLevel()));
            flow.setId(GuidePage.anchor(plain(heading)));
            return flow;
        } else if (block instanceof Paragraph) {
            return block.getFirstChild() instanceof Image image ? picture(image) : flow(block, "paragraph");
        } else if (block instanceof FencedCodeBlock code) {
            return code(code.getLiteral());
        } else if (block instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        } else if (block instanceof ListBlock list) {
            return list(list);
        } else if (block instanceof TableBlock table) {
            return table(table);
        }
        return new VBox(8, blocks(block).toArray(Node[]::new));
    }

    private Node picture(Image image) {
        return GuidePage.resource(image.getDestination())
                .<Node>map(url -> {
                    ImageView view = new ImageView(url.toExternalForm());
                    view.setPreserveRatio(true);
                    view.setAccessibleText(plain(image));
                    double natural = view.getImage().getWidth();
                    view.fitWidthProperty()
                            .bind(widthProperty()
                                    .map(width -> Math.min(natural, Math.max(1, width.doubleValue() - 80))));
                    return view;
                })
                .orElseGet(() -> flow(image, "paragraph"));
    }

    /** A text area, so that a command can be copied. */
    private static Node code(String literal) {
        TextArea area = new TextArea(literal.stripTrailing());
        area.setEditable(false);
        area.setFocusTraversable(false);
        area.setPrefRowCount((int) literal.stripTrailing().lines().count());
        area.setMinHeight(USE_PREF_SIZE);
        return area;
    }

    private Node list(ListBlock list) {
        VBox items = new VBox(4);
        for (org.commonmark.node.Node item : children(list)) {
            Label marker =
                    new Label(list instanceof OrderedList ? (items.getChildren().size() + 1) + "." : "•");
            marker.getStyleClass().add("marker");
            items.getChildren().add(new HBox(marker, block(item)));
        }
        return items;
    }

    private Node table(TableBlock table) {
        GridPane grid = new GridPane();
        List<Integer> lengths = new ArrayList<>();
        int row = 0;
        for (org.commonmark.node.Node section : children(table)) {
            for (org.commonmark.node.Node line : children(section)) {
                int column = 0;
                for (org.commonmark.node.Node cell : children(line)) {
                    grid.add(flow(cell, ((TableCell) cell).isHeader() ? "table-head" : "table-text"), column, row);
                    if (row == 0) {
                        lengths.add(0);
                    }
                    lengths.set(
                            column,
                            Math.max(
                                    lengths.get(column),
                                    Math.min(WIDEST_CELL, plain(cell).length()) + 6));
                    column++;
                }
                row++;
            }
        }
        double total = lengths.stream().mapToInt(Integer::intValue).sum();
        for (int length : lengths) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * length / total);
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node parent, String style) {
        TextFlow flow = new TextFlow();
        flow.getStyleClass().add(style);
        addWords(parent, "plain", flow);
        return flow;
    }

    private void addWords(org.commonmark.node.Node parent, String style, TextFlow flow) {
        for (org.commonmark.node.Node words : children(parent)) {
            if (words instanceof Link link && canFollow.test(link.getDestination())) {
                Hyperlink hyperlink = new Hyperlink(plain(link));
                hyperlink.setOnAction(event -> follow.accept(link.getDestination()));
                flow.getChildren().add(hyperlink);
            } else if (words instanceof Code code) {
                flow.getChildren().add(text(code.getLiteral(), "code"));
            } else if (words instanceof StrongEmphasis || words instanceof Emphasis) {
                addWords(words, words instanceof Emphasis ? "emphasis" : "strong", flow);
            } else {
                flow.getChildren().add(text(words instanceof SoftLineBreak ? " " : plain(words), style));
            }
        }
    }

    private static Text text(String words, String style) {
        Text text = new Text(words);
        text.getStyleClass().addAll("words", style);
        return text;
    }

    private static String plain(org.commonmark.node.Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        }
        return node instanceof Code code
                ? code.getLiteral()
                : String.join(
                        "", children(node).stream().map(MarkdownView::plain).toList());
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        List<org.commonmark.node.Node> children = new ArrayList<>();
        for (org.commonmark.node.Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
