package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * The content of the meter import window. From left to right: the reading options, the preview, and the item to fill.
 */
final class MeterSeriesImportView extends BorderPane {

    MeterSeriesImportView(MeterSeriesImportViewModel model, Runnable close, ViewContext context) {
        MeterSeriesReadingForm reading = new MeterSeriesReadingForm(model, context);
        MeterSeriesPreviewPane results = new MeterSeriesPreviewPane(context);
        MeterSeriesTargetForm target = new MeterSeriesTargetForm(model, context);
        Runnable fillAndClose = () -> {
            model.fill();
            close.run();
        };
        Button fill = button("series-fill", "", fillAndClose, Styles.ACCENT);
        fill.setDefaultButton(true);

        setLeft(styled(scrolling(reading), "import-form"));
        setCenter(results);
        setRight(styled(scrolling(target), "import-form", "last"));
        setBottom(ImportViewParts.footer(
                model.source().busy(), hint(context.text("series.undoable")), close, context, fill));

        context.watch(model.source().preview(), preview -> {
            fill.setText(context.text(model.destination().isNew() ? "series.add" : "series.replace"));
            fill.setDisable(!model.canFill());
            preview.ifPresent(shown -> {
                reading.show(shown.series());
                results.show(shown.series());
                target.show(shown);
            });
        });
        context.watch(model.source().busy(), busy -> fill.setDisable(!model.canFill()));
    }
}
