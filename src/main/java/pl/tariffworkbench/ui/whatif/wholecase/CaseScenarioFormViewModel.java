package pl.tariffworkbench.ui.whatif.wholecase;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.whatif.FigureCatalogue;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.entry.CheckedNumberEntry;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideViewModel;

/** The form of one scenario of the whole case. */
final class CaseScenarioFormViewModel {
    private final Workbench workbench;
    private final Supplier<List<TariffVersion>> versionsInUse;
    private final BiConsumer<String, UnaryOperator<CaseScenario>> edit;
    private final StringProperty name = new SimpleStringProperty("");
    private final CheckedNumberEntry rates;
    private final CheckedNumberEntry volumes;
    private final ObservableList<FigureOverrideViewModel> overrides = FXCollections.observableArrayList();
    private CaseScenario shown = CaseScenario.UNCHANGED;
    private boolean showing;

    /** Edits are reported with an undo topic. One that cannot be read is reported too, and changes nothing. */
    CaseScenarioFormViewModel(
            Workbench workbench,
            Supplier<List<TariffVersion>> versionsInUse,
            BiConsumer<String, UnaryOperator<CaseScenario>> edit) {
        this.workbench = workbench;
        this.versionsInUse = versionsInUse;
        this.edit = edit;
        rates = new CheckedNumberEntry(
                workbench.preferences().texts(), CaseScenarioFormViewModel::problemWith, this::takeRates);
        volumes = new CheckedNumberEntry(
                workbench.preferences().texts(), CaseScenarioFormViewModel::problemWith, this::takeVolumes);
        name.subscribe((before, typed) -> {
            if (!showing) {
                report("name", scenario -> scenario.withName(typed));
            }
        });
    }

    /** What the user has typed stays, unless the scenario is another or was changed elsewhere. */
    void show(CaseScenario scenario, boolean another) {
        if (!another && scenario.equals(shown)) {
            return;
        }
        shown = scenario;
        showing = true;
        name.set(scenario.name());
        showing = false;
        rates.show(Optional.of(scenario.ratesPercent()).filter(percent -> percent.signum() != 0));
        volumes.show(Optional.of(scenario.volumesPercent()).filter(percent -> percent.signum() != 0));
        overrides.setAll(scenario.overrides().stream().map(this::rowOf).toList());
    }

    StringProperty name() {
        return name;
    }

    NumberEntry rates() {
        return rates.entry();
    }

    NumberEntry volumes() {
        return volumes.entry();
    }

    /** Empty where each item keeps its own. */
    Optional<TariffVersion> version() {
        return Optional.ofNullable(shown.tariff())
                .flatMap(workbench.calculator().library()::find);
    }

    /** Those of the families that the case uses. */
    List<TariffVersion> versions() {
        Set<Family> families =
                versionsInUse.get().stream().map(TariffVersion::family).collect(Collectors.toSet());
        return workbench.calculator().library().versions().stream()
                .filter(version -> families.contains(version.family()))
                .toList();
    }

    void chooseVersion(Optional<TariffVersion> version) {
        report(
                "",
                scenario -> scenario.withTariff(version.map(TariffVersion::id).orElse(null)));
    }

    ObservableList<FigureOverrideViewModel> overrides() {
        return overrides;
    }

    /** Whole columns of rates first, then every other figure of the versions in use. */
    List<WhatIfVariable.Cells> figures() {
        Stream<WhatIfVariable.Cells> columns = versionsInUse.get().stream()
                .flatMap(version -> RateFigureClassifier.of(version).stream()
                        .map(rate -> WhatIfVariable.Cells.at(rate).wholeColumn())
                        .filter(new FigureCatalogue(version)::isOffered));
        Stream<WhatIfVariable.Cells> others =
                versionsInUse.get().stream().flatMap(version -> new FigureCatalogue(version).all(List.of()).stream());
        return Stream.concat(columns, others).distinct().toList();
    }

    Message describe(WhatIfVariable.Cells cells) {
        return catalogueOf(cells).orElseThrow().describe(cells);
    }

    void add(WhatIfVariable.Cells cells) {
        overrides.add(rowOf(new FigureOverride(cells, FigureOverride.Mode.PERCENT, BigDecimal.ZERO, null)));
        reportOverrides("");
    }

    void remove(FigureOverrideViewModel row) {
        overrides.remove(row);
        reportOverrides("");
    }

    /** Whether some text has not reached the scenario. */
    boolean hasProblem() {
        return rates.hasProblem()
                || volumes.hasProblem()
                || overrides.stream().anyMatch(row -> row.unreadable().isPresent());
    }

    private Optional<FigureCatalogue> catalogueOf(WhatIfVariable.Cells cells) {
        return Stream.of(
                        version().stream().toList(),
                        versionsInUse.get(),
                        workbench.calculator().library().versions())
                .flatMap(List::stream)
                .map(FigureCatalogue::new)
                .filter(catalogue -> catalogue.isOffered(cells))
                .findFirst();
    }

    private FigureOverrideViewModel rowOf(FigureOverride override) {
        return new FigureOverrideViewModel(
                override,
                () -> catalogueOf(override.cells()),
                workbench.preferences().texts(),
                this::reportOverrides);
    }

    private void reportOverrides(String topic) {
        report(
                topic,
                scenario -> scenario.withOverrides(
                        overrides.stream().map(FigureOverrideViewModel::value).toList()));
    }

    private void takeRates() {
        report(
                "rates",
                scenario -> rates.hasProblem()
                        ? scenario
                        : scenario.withRatesPercent(rates.value().orElse(BigDecimal.ZERO)));
    }

    private void takeVolumes() {
        report(
                "volumes",
                scenario -> volumes.hasProblem()
                        ? scenario
                        : scenario.withVolumesPercent(volumes.value().orElse(BigDecimal.ZERO)));
    }

    private void report(String topic, UnaryOperator<CaseScenario> change) {
        shown = change.apply(shown);
        edit.accept(topic, change);
    }

    private static Optional<Message> problemWith(BigDecimal percent) {
        return percent.compareTo(CaseScenario.LEAST_PERCENT) < 0
                ? Optional.of(Message.of("what-if.override.tooLow"))
                : NumberFieldKind.signed("", Unit.PERCENT).problemWith(percent);
    }
}
