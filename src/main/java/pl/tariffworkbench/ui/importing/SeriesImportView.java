package pl.tariffworkbench.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** From left to right: how the file is read, what it holds, and what it fills. */
final class SeriesImportView extends BorderPane {

    SeriesImportView(SeriesImportViewModel model, Runnable close, ViewContext context) {
        SeriesForm reading = new SeriesForm(model, context);
        SeriesResults results = new SeriesResults(context);
        SeriesTargetForm filling = new SeriesTargetForm(model, context);
        Button fill = Nodes.button(
                "series-fill",
                "",
                () -> {
                    model.fill();
                    close.run();
                },
                Styles.ACCENT);
        fill.setDefaultButton(true);

        setLeft(Nodes.styled(Nodes.scrolling(reading), "import-form"));
        setCenter(results);
        setRight(Nodes.styled(Nodes.scrolling(filling), "import-form", "last"));
        setBottom(ImportWindow.footer(
                model.source().busy(), Nodes.hint(context.text("series.undoable")), close, context, fill));

        context.watch(model.source().preview(), preview -> {
            fill.setText(context.text(model.destination().isNew() ? "series.add" : "series.replace"));
            fill.setDisable(!model.canFill());
            preview.ifPresent(shown -> {
                reading.show(shown.series());
                results.show(shown.series());
                filling.show(shown);
            });
        });
        context.watch(model.source().busy(), busy -> fill.setDisable(!model.canFill()));
    }
}
