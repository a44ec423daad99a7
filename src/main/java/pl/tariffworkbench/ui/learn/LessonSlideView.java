package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.ui.picture.PictureView;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Shows a lesson step: the picture above, and below it the step's card beside the tariff cells or values that it uses.
 */
final class LessonSlideView extends GridPane {
    private static final double PICTURE_PERCENT = 55;
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    LessonSlideView(ObservableValue<LessonSlide> slides, ViewContext context) {
        PictureView picture = new PictureView(context);
        LessonStepCard card = new LessonStepCard(context);
        LessonStepSourcesPanel evidence = new LessonStepSourcesPanel(context);
        Label problem = withId("slide-problem", paragraph("", "slide-problem"));
        ScaleToFitPane cardFrame = new ScaleToFitPane(card);
        ScaleToFitPane evidenceFrame = new ScaleToFitPane(evidence);
        GridPane below = styled(new GridPane(), "slide-step");

        below.addRow(0, cardFrame, evidenceFrame);
        GridPane.setVgrow(cardFrame, Priority.ALWAYS);
        GridPane.setHalignment(problem, HPos.CENTER);

        getStyleClass().add("slide");
        setMinSize(0, 0);
        getColumnConstraints().add(percentWide(100));
        getRowConstraints().addAll(percentTall(PICTURE_PERCENT), percentTall(100 - PICTURE_PERCENT));
        addColumn(0, picture, below);
        add(problem, 0, 0);

        context.watch(slides, slide -> {
            picture.show(Picture.of(slide.calculated(), slide.step().id()), slide.revealState());
            picture.setVisible(slide.calculated().isSettled());
            card.show(slide);
            evidence.show(slide);
            double cardPercent = percentForCard(slide.step());
            below.getColumnConstraints().setAll(percentWide(cardPercent), percentWide(100 - cardPercent));
            GridPane.setColumnSpan(cardFrame, evidence.isEmpty() ? 2 : 1);
            evidenceFrame.setVisible(!evidence.isEmpty());
            problem.setText(context.textOrEmpty(slide.whyOutdated()));
            problem.setVisible(slide.whyOutdated().isPresent());
            pseudoClassStateChanged(STALE, slide.whyOutdated().isPresent());
        });
    }

    /** The share of the width for the step's text. A tariff table or a list of values takes the rest. */
    private static double percentForCard(LessonStep step) {
        if (step.content() instanceof LessonStep.Symbol symbol) {
            return symbol.term() instanceof Figure ? 42 : 48;
        }
        return 57;
    }

    private static ColumnConstraints percentWide(double percent) {
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(percent);
        return column;
    }

    private static RowConstraints percentTall(double percent) {
        RowConstraints row = new RowConstraints();
        row.setPercentHeight(percent);
        return row;
    }
}
