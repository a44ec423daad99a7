package pl.tariffworkbench.ui.whatif.shared;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pl.tariffworkbench.analysis.whatif.OverridableFigures;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;

/** The overrides of one scenario, as they are being edited. */
public final class FigureOverrideListViewModel {
    private final Function<WhatIfVariable.Cells, Optional<OverridableFigures>> overridableFor;
    private final ObservableValue<Texts> texts;
    private final BiConsumer<String, List<FigureOverride>> whenChanged;
    private final ObservableList<FigureOverrideViewModel> rows = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Integer>> rowToFocus = new SimpleObjectProperty<>(Optional.empty());

    /** The listener gets an undo topic and all the overrides. */
    public FigureOverrideListViewModel(
            Function<WhatIfVariable.Cells, Optional<OverridableFigures>> overridableFor,
            ObservableValue<Texts> texts,
            BiConsumer<String, List<FigureOverride>> whenChanged) {
        this.overridableFor = overridableFor;
        this.texts = texts;
        this.whenChanged = whenChanged;
    }

    public ObservableList<FigureOverrideViewModel> rows() {
        return rows;
    }

    /** Signals the index of the row that the user has just added, and is then emptied at once. */
    public ObservableValue<Optional<Integer>> rowToFocus() {
        return rowToFocus;
    }

    public List<FigureOverride> values() {
        return rows.stream().map(FigureOverrideViewModel::value).toList();
    }

    public void show(List<FigureOverride> overrides) {
        rows.setAll(overrides.stream().map(this::rowOf).toList());
    }

    Message describe(WhatIfVariable.Cells cells) {
        return overridableFor.apply(cells).orElseThrow().describe(cells);
    }

    public void add(WhatIfVariable.Cells cells) {
        add(new FigureOverride(cells, FigureOverride.Mode.PERCENT, BigDecimal.ZERO, null));
    }

    /** Adding a second SET override of the same figure only focuses the first. */
    public void add(FigureOverride override) {
        Predicate<FigureOverrideViewModel> setsTheSame = row -> override.mode() == FigureOverride.Mode.SET
                && row.value().mode() == FigureOverride.Mode.SET
                && row.value().cells().equals(override.cells());
        FigureOverrideViewModel row =
                rows.stream().filter(setsTheSame).findFirst().orElseGet(() -> rowOf(override));
        if (!rows.contains(row)) {
            rows.add(row);
            report("");
        }
        rowToFocus.set(Optional.of(rows.indexOf(row)).filter(index -> index >= 0));
        rowToFocus.set(Optional.empty());
    }

    void remove(FigureOverrideViewModel row) {
        rows.remove(row);
        report("");
    }

    /** The problem with the first typed text that could not be applied to its override. */
    public Optional<Message> unreadable() {
        return rows.stream().flatMap(row -> row.unreadable().stream()).findFirst();
    }

    private FigureOverrideViewModel rowOf(FigureOverride override) {
        return new FigureOverrideViewModel(override, () -> overridableFor.apply(override.cells()), texts, this::report);
    }

    private void report(String topic) {
        whenChanged.accept(topic, values());
    }
}
