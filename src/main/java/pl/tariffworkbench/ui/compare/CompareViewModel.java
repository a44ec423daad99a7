package pl.tariffworkbench.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CarriedVersions;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.excel.compare.ComparisonWorkbook;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Which two versions are compared. It follows the library, but works only while its screen is in view. */
final class CompareViewModel {
    enum Page implements Coded {
        SUMMARY,
        TABLES,
        IMPACT,
        CAUSES;

        Message label() {
            return Message.of("compare.tab." + code());
        }
    }

    /** Sets a case's copy of a version apart from the saved one. */
    private static final String IN_CASE = " in case";

    private record Chosen(String before, String after) {}

    private final Workbench workbench;
    private final ObjectProperty<Comparison> comparison;
    private final ObjectProperty<TariffLibrary> library;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.SUMMARY);
    private final TablesViewModel tables;
    private final ImpactViewModel impact;
    private @Nullable Chosen chosen;

    CompareViewModel(Workbench workbench) {
        this.workbench = workbench;
        library = new SimpleObjectProperty<>(offered());
        comparison = new SimpleObjectProperty<>(suggested(library.get()));
        tables = new TablesViewModel(comparison);
        impact = new ImpactViewModel(workbench, comparison);
        workbench.screen().addListener((property, before, screen) -> refresh());
        workbench.versions().calculator().addListener((property, before, calculator) -> refresh());
        workbench.versions().library().addListener((property, before, saved) -> refresh());
        workbench.openCase().value().addListener((property, before, document) -> refresh());
        workbench.preferences().texts().addListener((property, before, texts) -> refresh());
        refresh();
    }

    ObservableValue<Comparison> comparison() {
        return comparison;
    }

    ObservableValue<TariffLibrary> library() {
        return library;
    }

    /** The tab in view. */
    ObjectProperty<Page> page() {
        return page;
    }

    TablesViewModel tables() {
        return tables;
    }

    ImpactViewModel impact() {
        return impact;
    }

    /** The new version stays if it still fits; otherwise the last other version of the family takes its place. */
    void chooseBefore(TariffVersion version) {
        TariffVersion after = comparison.get().after();
        if (after.family() != version.family() || after.id().equals(version.id())) {
            after = library.get().of(version.family()).stream()
                    .filter(other -> !other.id().equals(version.id()))
                    .reduce((earlier, later) -> later)
                    .orElse(version);
        }
        choose(version, after);
    }

    void chooseAfter(TariffVersion version) {
        choose(comparison.get().before(), version);
    }

    void swap() {
        choose(comparison.get().after(), comparison.get().before());
    }

    void goToTariffs() {
        workbench.screen().set(ScreenId.TARIFFS);
    }

    /** What is on screen. There is nothing to export until the impact has been worked out. */
    void export() {
        Comparison shown = comparison.get();
        Calculator calculator = workbench.calculator();
        Texts texts = workbench.texts();
        Desktop desktop = workbench.desktop();
        impact.result()
                .getValue()
                .ifPresent(result -> desktop.export(
                        FileType.WORKBOOK,
                        texts.get(
                                "compare.fileName",
                                shown.before().name(),
                                shown.after().name()),
                        (target, progress) ->
                                ComparisonWorkbook.write(shown, result, calculator, texts, target, progress)));
    }

    private void choose(TariffVersion before, TariffVersion after) {
        chosen = new Chosen(before.id(), after.id());
        refresh();
    }

    private void refresh() {
        if (workbench.screen().get() != ScreenId.COMPARE) {
            impact.stop();
            return;
        }
        TariffLibrary versions = offered();
        Comparison wanted = chosenIn(versions).orElseGet(() -> suggested(versions));
        if (!wanted.before().equals(comparison.get().before())
                || !wanted.after().equals(comparison.get().after())) {
            comparison.set(wanted);
        }
        library.set(versions);
        impact.refresh();
    }

    /** The saved versions, and beside them the open case's copies that differ. */
    private TariffLibrary offered() {
        TariffLibrary versions = workbench.versions().library().getValue();
        for (TariffVersion carried : workbench.openCase().get().tariffs()) {
            if (CarriedVersions.differs(carried, versions)) {
                versions = versions.withOwn(carried.withId(carried.id() + IN_CASE)
                        .withName(workbench.texts().get("compare.inCase", carried.name())));
            }
        }
        return versions;
    }

    /** Empty until the user chooses, and once a chosen version is deleted. */
    private Optional<Comparison> chosenIn(TariffLibrary versions) {
        return Optional.ofNullable(chosen)
                .flatMap(ids -> versions.find(ids.after()).flatMap(after -> compared(versions, ids.before(), after)));
    }

    /** The user's latest version against its parent or, with none, the first two storage tariffs. */
    private Comparison suggested(TariffLibrary versions) {
        for (TariffVersion own : workbench.versions().latestFirst()) {
            Optional<Comparison> withParent =
                    Optional.ofNullable(own.parent()).flatMap(parent -> compared(versions, parent, own));
            if (withParent.isPresent()) {
                return withParent.get();
            }
        }
        List<TariffVersion> family = versions.of(Family.STORAGE);
        return new Comparison(family.get(0), family.get(1));
    }

    private static Optional<Comparison> compared(TariffLibrary versions, String beforeId, TariffVersion after) {
        return versions.find(beforeId)
                .filter(before -> before.family() == after.family())
                .map(before -> new Comparison(before, after));
    }
}
