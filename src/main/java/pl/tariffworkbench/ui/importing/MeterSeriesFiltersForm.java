package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A drop-down list for each column that is filtered, or that needs a filter because it tells several series apart. */
final class MeterSeriesFiltersForm extends VBox {

    /** The text that a row must have in the column; empty for no filter. */
    private record FilterChoice(Optional<String> text, Phrase label) {

        static final FilterChoice NO_FILTER = new FilterChoice(Optional.empty(), Message.of("series.filter.none"));

        static FilterChoice of(String text) {
            if (text.equals(SeriesColumns.ALL)) {
                return new FilterChoice(Optional.of(text), Message.of("series.filter.all"));
            }
            return new FilterChoice(
                    Optional.of(text),
                    text.isEmpty() ? Message.of("series.filter.empty") : BilingualText.verbatim(text));
        }
    }

    private final MeterSeriesImportViewModel model;
    private final ViewContext context;
    private final Map<FileColumnChoice, ImportQuestionDropDown<FilterChoice>> fields = new LinkedHashMap<>();

    MeterSeriesFiltersForm(MeterSeriesImportViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        setShown(this, false);
    }

    void show(SeriesImportState series) {
        List<FileColumnChoice> columns = series.filterChoices().keySet().stream()
                .map(column -> FileColumnChoice.of(series.table(), column))
                .toList();
        // The fields are kept where possible, so that the one in use keeps the focus.
        if (!columns.equals(List.copyOf(fields.keySet()))) {
            fields.clear();
            columns.forEach(column -> fields.put(column, fieldFor(column)));
            getChildren().setAll(fields.values());
        }
        setShown(this, !fields.isEmpty());
        fields.forEach((column, field) -> show(field, column.index(), series));
    }

    private void show(ImportQuestionDropDown<FilterChoice> field, int column, SeriesImportState series) {
        List<FilterChoice> choices = new ArrayList<>();
        series.filterChoices().getOrDefault(column, List.of()).forEach(text -> choices.add(FilterChoice.of(text)));
        choices.add(FilterChoice.of(SeriesColumns.ALL));

        String kept = series.columns().filters().get(column);
        if (kept == null) {
            field.show(choices, null, "", context.text("series.filter.open"));
        } else {
            choices.add(FilterChoice.NO_FILTER);
            field.show(choices, FilterChoice.of(kept));
        }
    }

    private ImportQuestionDropDown<FilterChoice> fieldFor(FileColumnChoice column) {
        return new ImportQuestionDropDown<>(
                "series-keep-" + column.index(),
                Message.of("series.field.keep", column.label()),
                FilterChoice::label,
                choice -> model.changeColumns(now -> choice.text()
                        .map(text -> now.withFilter(column.index(), text))
                        .orElseGet(() -> now.withoutFilter(column.index()))),
                context);
    }
}
