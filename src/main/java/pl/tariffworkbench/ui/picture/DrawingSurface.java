package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.PictureRevealState;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.Texts;

/** A drawing surface of a fixed size, which its view scales. Colours come from style classes, so they follow the theme. */
final class DrawingSurface extends Pane {
    static final double WIDTH = 900;
    static final double HEIGHT = 320;

    /** The style class of a text that should not stand out. */
    static final String FAINT = "faint";

    private static final int SMALLEST_TYPE = 12;
    private static final int SERIES_COLOURS = 8;
    private static final String HIGHLIGHTED = "highlighted";
    private static final double HIGHLIGHT_PADDING = 5;

    /** A font size and weight. */
    enum Lettering {
        SMALL(16, false),
        PLAIN(18, false),
        STRONG(18, true),
        TITLE(22, true);

        private final int size;
        private final boolean bold;

        Lettering(int size, boolean bold) {
            this.size = size;
            this.bold = bold;
        }
    }

    private final Texts texts;
    private final PictureRevealState revealState;

    DrawingSurface(Texts texts, PictureRevealState revealState) {
        this.texts = texts;
        this.revealState = revealState;
        getStyleClass().add("sketch");
        setManaged(false);
        resize(WIDTH, HEIGHT);
    }

    Texts texts() {
        return texts;
    }

    boolean isRevealed(LessonResultKeys keys) {
        return revealState.shows(keys);
    }

    /** A result's text, or a question mark while a presenter holds it back. */
    String revealed(String text, LessonResultKeys keys) {
        return isRevealed(keys) ? text : "?";
    }

    /** A result's colour, or a neutral one while the result is hidden, since the colour would give it away. */
    ColourRole revealed(ColourRole colour, LessonResultKeys keys) {
        return isRevealed(keys) ? colour : ColourRole.QUIET;
    }

    /** The style class for a number's text, which is highlighted if the current step gives that number. */
    String highlight(LessonResultKeys keys) {
        return revealState.highlights(keys) ? HIGHLIGHTED : "figure";
    }

    /** An approximation, for coordinates only. */
    static double toDouble(Rational number) {
        return number.approximate().doubleValue();
    }

    /** The style class of a series' colour. The index counts from 0, and the colours repeat. */
    static String series(int index) {
        return "series-" + (index % SERIES_COLOURS + 1);
    }

    static String fill(ColourRole colour) {
        return "fill-" + colour.code();
    }

    /** The style class of a text that is drawn on a shape of this colour. */
    static String on(ColourRole colour) {
        return "on-" + colour.code();
    }

    void add(Shape shape, String... styleClasses) {
        getChildren().add(styled(shape, styleClasses));
    }

    void box(double x, double y, double width, double height, String... styleClasses) {
        add(new Rectangle(x, y, Math.max(0, width), Math.max(0, height)), styleClasses);
    }

    void line(double fromX, double fromY, double toX, double toY, String... styleClasses) {
        add(new Line(fromX, fromY, toX, toY), styleClasses);
    }

    /** Draws a text with its middle at y. If it is wider than the room, it is shrunk and then cut short. */
    void centred(String words, double x, double y, double room, Lettering type, String... styleClasses) {
        write(words, x - room / 2, y, room, TextAlignment.CENTER, type, styleClasses);
    }

    void left(String words, double x, double y, double room, Lettering type, String... styleClasses) {
        write(words, x, y, room, TextAlignment.LEFT, type, styleClasses);
    }

    void right(String words, double x, double y, double room, Lettering type, String... styleClasses) {
        write(words, x - room, y, room, TextAlignment.RIGHT, type, styleClasses);
    }

    /** A row of swatches, centred. The map gives each label's style class. */
    void legend(Map<String, String> entries, double y) {
        double swatch = 16;
        double gap = 26;
        double most = WIDTH / Math.max(1, entries.size()) - swatch - gap;
        ToDoubleFunction<String> roomFor = label -> Math.min(most, widthOf(label, Lettering.SMALL) + 2);
        double rowWidth = entries.keySet().stream()
                .mapToDouble(label -> roomFor.applyAsDouble(label) + swatch + gap)
                .sum();
        double x = (WIDTH - rowWidth) / 2;
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            double room = roomFor.applyAsDouble(entry.getKey());
            box(x, y - swatch / 2, swatch, swatch, entry.getValue());
            left(entry.getKey(), x + swatch + 6, y, room, Lettering.SMALL);
            x += swatch + room + gap;
        }
    }

    /** Every text, for a screen reader. */
    String description() {
        return getChildren().stream()
                .filter(Text.class::isInstance)
                .map(node -> Objects.requireNonNullElse(node.getAccessibleText(), ((Text) node).getText()))
                .collect(Collectors.joining("; "));
    }

    private void write(
            String words, double x, double y, double room, TextAlignment align, Lettering type, String... styles) {
        double natural = widthOf(words, type.size, type.bold);
        int size = (int) Math.max(SMALLEST_TYPE, Math.min(type.size, type.size * room / Math.max(1, natural)));
        String fitting = cut(words, room, size, type.bold);
        if (fitting.isEmpty()) {
            return;
        }
        Text text = measured(fitting, size, type.bold);
        Bounds bounds = text.getLayoutBounds();
        double spare = room - bounds.getWidth();
        text.setStyle("-fx-font-size: " + size + "px; -fx-font-weight: " + (type.bold ? "bold" : "normal"));
        text.setTextAlignment(align);
        text.setTextOrigin(VPos.TOP);
        text.setX(x
                + switch (align) {
                    case LEFT, JUSTIFY -> 0;
                    case CENTER -> spare / 2;
                    case RIGHT -> spare;
                });
        text.setY(y - bounds.getHeight() / 2);
        if (List.of(styles).contains(HIGHLIGHTED)) {
            double width = bounds.getWidth() + 2 * HIGHLIGHT_PADDING;
            box(text.getX() - HIGHLIGHT_PADDING, text.getY() - 1, width, bounds.getHeight() + 2, "highlight");
        }
        if (!fitting.equals(words)) {
            text.setAccessibleText(words);
        }
        add(styled(text, "words"), styles);
    }

    /**
     * Shortens a text to fit. A shortened number would mislead, so a text that begins with no letter is left out
     * instead.
     */
    private static String cut(String words, double room, int size, boolean bold) {
        double width = widthOf(words, size, bold);
        if (width <= room + 2) {
            return words;
        }
        int kept = (int) (words.length() * room / width) - 2;
        return kept < 3 || !Character.isLetter(words.charAt(0)) ? "" : words.substring(0, kept) + "…";
    }

    static double widthOf(String words, Lettering type) {
        return widthOf(words, type.size, type.bold);
    }

    private static double widthOf(String words, int size, boolean bold) {
        return measured(words, size, bold).getLayoutBounds().getWidth();
    }

    private static Text measured(String words, int size, boolean bold) {
        Text text = new Text(words);
        text.setFont(Font.font(Font.getDefault().getFamily(), bold ? FontWeight.BOLD : FontWeight.NORMAL, size));
        return text;
    }
}
