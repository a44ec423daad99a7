package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A labelled drop-down list that can be marked as a question still to be answered. */
final class ImportQuestionDropDown<T> extends VBox {

    private final DropDown<T> dropDown;
    private final LabelledControl field;

    ImportQuestionDropDown(
            String id, Phrase caption, Function<T, Phrase> labelOf, Consumer<T> whenChosen, ViewContext context) {
        dropDown = withId(id, new DropDown<>(labelOf.andThen(context::text), whenChosen));
        dropDown.wrapping().setPromptText(context.text("import.choose"));
        field = new LabelledControl(context.text(caption), dropDown);
        getChildren().add(field);
    }

    static ImportQuestionDropDown<FileColumnChoice> ofColumns(
            String id, Phrase caption, IntConsumer whenChosen, ViewContext context) {
        return new ImportQuestionDropDown<>(
                id, caption, FileColumnChoice::label, column -> whenChosen.accept(column.index()), context);
    }

    static ImportQuestionDropDown<String> ofSheets(ImportFileAndPreview<?> source, ViewContext context) {
        ImportQuestionDropDown<String> sheets = new ImportQuestionDropDown<>(
                "import-sheet", Message.of("import.sheet"), BilingualText::verbatim, source::chooseSheet, context);
        setShown(sheets, source.file().sheets().size() > 1);
        // Shows the previewed sheet again, in case the chosen one could not be read.
        context.watch(source.busy(), busy -> {
            if (!busy) {
                CsvOrXlsxTable file = source.file();
                String help = file.suitable().size() > 1
                        ? context.text("import.oneSheet", file.suitable().size())
                        : "";
                sheets.show(file.sheets(), file.sheet(), help, "");
            }
        });
        return sheets;
    }

    void show(List<T> choices, @Nullable T chosen) {
        show(choices, chosen, "", "");
    }

    /** The help and the problem may be empty. */
    void show(List<T> choices, @Nullable T chosen, String help, String problem) {
        dropDown.show(choices, chosen);
        field.withHelp(help).setProblem(Optional.of(problem).filter(text -> !text.isEmpty()));
    }
}
