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
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.whatif.OverridableFigures;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.CheckedNumberEntry;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideListViewModel;

/** The form of one scenario of the whole case. */
final class CaseScenarioFormViewModel {
    private final Workbench workbench;
    private final Supplier<List<TariffVersion>> versionsInUse;
    private final BiConsumer<String, UnaryOperator<CaseScenario>> edit;
    private final StringProperty name = new SimpleStringProperty("");
    private final CheckedNumberEntry rates;
    private final CheckedNumberEntry volumes;
    private final FigureOverrideListViewModel overrides;
    private CaseScenario shown = CaseScenario.UNCHANGED;

    /** {@code edit} gets an undo topic and the change. For an unreadable text, that change does nothing. */
    CaseScenarioFormViewModel(
            Workbench workbench,
            Supplier<List<TariffVersion>> versionsInUse,
            BiConsumer<String, UnaryOperator<CaseScenario>> edit) {
        this.workbench = workbench;
        this.versionsInUse = versionsInUse;
        this.edit = edit;
        ObservableValue<Texts> texts = workbench.preferences().texts();
        rates = new CheckedNumberEntry(texts, CaseScenarioFormViewModel::problemWith, this::takeRates);
        volumes = new CheckedNumberEntry(texts, CaseScenarioFormViewModel::problemWith, this::takeVolumes);
        overrides = new FigureOverrideListViewModel(
                this::overridableFor, texts, (topic, all) -> report(topic, scenario -> scenario.withOverrides(all)));
        name.subscribe((before, typed) -> {
            if (!typed.equals(shown.name())) {
                report("name", scenario -> scenario.withName(typed));
            }
        });
    }

    /** Typed text stays, unless this is another scenario or it was changed elsewhere. */
    void show(CaseScenario scenario, boolean another) {
        if (!another && scenario.equals(shown)) {
            return;
        }
        shown = scenario;

        name.set(scenario.name());

        rates.show(Optional.of(scenario.ratesPercent()).filter(percent -> percent.signum() != 0));
        volumes.show(Optional.of(scenario.volumesPercent()).filter(percent -> percent.signum() != 0));
        overrides.show(scenario.overrides());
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

    /** The scenario's version; empty if each item keeps its own. */
    Optional<TariffVersion> version() {
        return Optional.ofNullable(shown.tariff()).flatMap(library()::find);
    }

    /** The versions of the families that the case uses. */
    List<TariffVersion> versions() {
        Set<Family> families =
                versionsInUse.get().stream().map(TariffVersion::family).collect(Collectors.toSet());
        return library().versions().stream()
                .filter(version -> families.contains(version.family()))
                .toList();
    }

    void chooseVersion(Optional<TariffVersion> version) {
        String id = version.map(TariffVersion::id).orElse(null);
        report("", scenario -> scenario.withTariff(id));
    }

    FigureOverrideListViewModel overrides() {
        return overrides;
    }

    /** Whole columns of rates first, then every other figure of the versions in use. */
    List<WhatIfVariable.Cells> figures() {
        Stream<WhatIfVariable.Cells> columns = versionsInUse.get().stream()
                .flatMap(version -> RateFigureClassifier.of(version).stream()
                        .map(rate -> WhatIfVariable.Cells.at(rate).wholeColumn())
                        .filter(new OverridableFigures(version)::isOffered));
        Stream<WhatIfVariable.Cells> others = versionsInUse.get().stream()
                .flatMap(version -> new OverridableFigures(version).all(List.of()).stream());
        return Stream.concat(columns, others).distinct().toList();
    }

    /** Whether some typed text could not be applied to the scenario. */
    boolean hasProblem() {
        return rates.hasProblem()
                || volumes.hasProblem()
                || overrides.unreadable().isPresent();
    }

    private TariffLibrary library() {
        return workbench.calculator().library();
    }

    private Optional<OverridableFigures> overridableFor(WhatIfVariable.Cells cells) {
        return Stream.of(
                        version().stream().toList(),
                        versionsInUse.get(),
                        library().versions())
                .flatMap(List::stream)
                .map(OverridableFigures::new)
                .filter(overridable -> overridable.isOffered(cells))
                .findFirst();
    }

    private void takeRates() {
        BigDecimal percent = percentIn(rates, shown.ratesPercent());
        report("rates", scenario -> scenario.withRatesPercent(percent));
    }

    private void takeVolumes() {
        BigDecimal percent = percentIn(volumes, shown.volumesPercent());
        report("volumes", scenario -> scenario.withVolumesPercent(percent));
    }

    private static BigDecimal percentIn(CheckedNumberEntry entry, BigDecimal lastRead) {
        return entry.hasProblem() ? lastRead : entry.value().orElse(BigDecimal.ZERO);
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
