package pl.tariffworkbench.ui.compare;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The choice of versions to compare: an old one, a new one, and any between. It follows changes of the library, but
 * calculates only while its screen is in view.
 */
final class CompareViewModel {
    enum Page implements CodedEnum {
        SUMMARY,
        TABLES,
        CLAUSES,
        IMPACT,
        CAUSES,
        HISTORY;

        Message label() {
            return Message.of("compare.tab." + code());
        }
    }

    /** The suffix for the id of a case's copy of a version, which tells it from the saved one. */
    private static final String IN_CASE = " in case";

    private final Workbench workbench;
    private final ObjectProperty<VersionComparison> comparison;
    private final ObjectProperty<TariffLibrary> library;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.SUMMARY);
    private final TableComparisonViewModel tables;
    private final PortfolioImpactViewModel impact;
    private final ObjectProperty<List<TariffVersion>> versions;
    private final RateHistoryViewModel history;

    /** The ids of the versions that the user chose; empty until they choose. */
    private List<String> chosen = List.of();

    /** Whether opening the case is the latest thing that the user did, rather than saving a version. */
    private boolean caseIsLatest = true;

    CompareViewModel(Workbench workbench) {
        this.workbench = workbench;
        library = new SimpleObjectProperty<>(offered());
        versions = new SimpleObjectProperty<>(suggested(library.get()));
        comparison = new SimpleObjectProperty<>(
                new VersionComparison(versions.get().get(0), versions.get().get(1)));
        history = new RateHistoryViewModel(workbench, versions);
        tables = new TableComparisonViewModel(comparison);
        impact = new PortfolioImpactViewModel(workbench, versions);
        workbench.screen().addListener((property, before, screen) -> refresh());
        workbench.versions().calculator().addListener((property, before, calculator) -> refresh());
        workbench.versions().library().addListener((property, before, saved) -> {
            caseIsLatest = false;
            refresh();
        });
        workbench.openCase().replacements().subscribe((before, count) -> followNewCase());
        workbench.openCase().value().addListener((property, before, document) -> refresh());
        workbench.preferences().texts().addListener((property, before, texts) -> refresh());
        refresh();
    }

    Workbench workbench() {
        return workbench;
    }

    ObservableValue<VersionComparison> comparison() {
        return comparison;
    }

    /** The compared versions, at least two. The comparison is between the first and the last. */
    ObservableValue<List<TariffVersion>> versions() {
        return versions;
    }

    RateHistoryViewModel history() {
        return history;
    }

    ObservableValue<TariffLibrary> library() {
        return library;
    }

    /** The tab in view. */
    ObjectProperty<Page> page() {
        return page;
    }

    TableComparisonViewModel tables() {
        return tables;
    }

    PortfolioImpactViewModel impact() {
        return impact;
    }

    /** The new version stays if it still fits; otherwise the last other version of the family takes its place. */
    void chooseBefore(TariffVersion version) {
        TariffVersion after = comparison.get().after();
        if (after.family() != version.family() || after.id().equals(version.id())) {
            List<TariffVersion> others = Lists.without(
                    library.get().of(version.family()), other -> other.id().equals(version.id()));
            after = others.isEmpty() ? version : Lists.last(others);
        }
        choose(version, after);
    }

    void chooseAfter(TariffVersion version) {
        choose(comparison.get().before(), version);
    }

    void swap() {
        List<TariffVersion> reversed = new ArrayList<>(versions.get());
        Collections.reverse(reversed);
        choose(reversed);
    }

    /** The family's versions that are not compared yet. */
    List<TariffVersion> addable() {
        Set<String> taken = versions.get().stream().map(TariffVersion::id).collect(Collectors.toSet());
        List<TariffVersion> family = library.get().of(comparison.get().before().family());
        return Lists.without(family, version -> taken.contains(version.id()));
    }

    /** Inserts the version before the first that begins later, and opens the history tab, which shows them all. */
    void addVersion(TariffVersion added) {
        List<TariffVersion> more =
                new ArrayList<>(versions.get().stream().distinct().toList());
        int position = (int) more.stream()
                .takeWhile(version -> !startOf(version).isAfter(startOf(added)))
                .count();
        more.add(position, added);
        choose(more);
        page.set(Page.HISTORY);
    }

    void removeVersion(int index) {
        List<TariffVersion> fewer = new ArrayList<>(versions.get());
        fewer.remove(index);
        choose(fewer);
    }

    /** Opens the screen with these two versions. */
    void show(TariffVersion before, TariffVersion after) {
        chosen = List.of(before.id(), after.id());
        page.set(Page.SUMMARY);
        workbench.screen().set(ScreenId.COMPARE);
        refresh();
    }

    void goToTariffs() {
        workbench.screen().set(ScreenId.TARIFFS);
    }

    ComparisonExports exports() {
        return new ComparisonExports(workbench, impact, history);
    }

    /**
     * The day to sort by. An undated draft sorts last, and an undated published version after those that the library
     * lists before it.
     */
    private LocalDate startOf(TariffVersion version) {
        LocalDate first = version.validity().from();
        if (first != null || version.isDraft()) {
            return Objects.requireNonNullElse(first, LocalDate.MAX);
        }
        return library.get().of(version.family()).stream()
                .takeWhile(other -> !other.id().equals(version.id()))
                .flatMap(other -> Stream.ofNullable(other.validity().from()))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN)
                .plusDays(1);
    }

    /** The versions between stay, where they still fit. */
    private void choose(TariffVersion before, TariffVersion after) {
        List<TariffVersion> present = versions.get();
        List<TariffVersion> wanted = new ArrayList<>(List.of(before));
        for (TariffVersion between : present.subList(1, present.size() - 1)) {
            if (between.family() == before.family() && !between.equals(before) && !between.equals(after)) {
                wanted.add(between);
            }
        }
        choose(Lists.plus(wanted, after));
    }

    private void choose(List<TariffVersion> wanted) {
        chosen = wanted.stream().map(TariffVersion::id).toList();
        refresh();
    }

    /** Drops the user's choice of versions if the newly opened case has no items of their family. */
    private void followNewCase() {
        caseIsLatest = true;
        Set<Family> families = familiesOf(workbench);
        if (!families.isEmpty() && !families.contains(versions.get().get(0).family())) {
            chosen = List.of();
        }
        refresh();
    }

    private void refresh() {
        if (workbench.screen().get() != ScreenId.COMPARE) {
            impact.job().pause();
            return;
        }
        TariffLibrary offered = offered();
        List<TariffVersion> wanted = chosenIn(offered).orElseGet(() -> suggested(offered));
        if (!wanted.equals(versions.get())) {
            // A result for other versions must not meet the new ones' price index.
            impact.job().clear();
            versions.set(wanted);
            comparison.set(new VersionComparison(wanted.get(0), Lists.last(wanted)));
        }
        library.set(offered);
        impact.refresh();
    }

    /** The saved versions, and beside them the open case's copies that differ. */
    private TariffLibrary offered() {
        TariffLibrary versions = workbench.versions().library().getValue();
        for (TariffVersion carried : workbench.openCase().get().tariffs()) {
            if (VersionsEmbeddedInCase.differs(carried, versions)) {
                versions = versions.withOwn(carried.withId(carried.id() + IN_CASE)
                        .withName(workbench.texts().get("compare.inCase", carried.name())));
            }
        }
        return versions;
    }

    /** Empty until the user chooses, and once fewer than two of the chosen versions are left. */
    private Optional<List<TariffVersion>> chosenIn(TariffLibrary offered) {
        List<TariffVersion> found =
                chosen.stream().flatMap(id -> offered.find(id).stream()).toList();
        boolean oneFamily = found.stream().map(TariffVersion::family).distinct().count() == 1;
        return found.size() > 1 && oneFamily ? Optional.of(found) : Optional.empty();
    }

    /** The families of the open case's items. A rule that serves several families is not counted. */
    static Set<Family> familiesOf(Workbench workbench) {
        RuleRegistry rules = workbench.calculator().rules();
        return workbench.openCase().get().items().stream()
                .map(Item::rule)
                .distinct()
                .flatMap(id -> rules.find(id).stream())
                .filter(rule -> rule.families().size() == 1)
                .flatMap(rule -> rule.families().stream())
                .collect(Collectors.toSet());
    }

    /**
     * The default pair: the user's latest version and its predecessor or, with none, the first two storage tariffs.
     * After a case is opened, the versions of its families are preferred.
     */
    private List<TariffVersion> suggested(TariffLibrary offered) {
        Set<Family> preferred = caseIsLatest ? familiesOf(workbench) : Set.of();
        List<TariffVersion> candidates = workbench.versions().latestFirst().stream()
                .sorted(Comparator.comparing(own -> !preferred.contains(own.family())))
                .toList();
        for (TariffVersion own : candidates) {
            Optional<TariffVersion> before = offered.parentOf(own).or(() -> predecessorOf(own, offered));
            if (before.isPresent()) {
                return List.of(before.get(), own);
            }
        }
        return offered.of(Family.STORAGE).subList(0, 2);
    }

    /** For a version that was not copied from another: the latest earlier one of its operator. */
    private Optional<TariffVersion> predecessorOf(TariffVersion own, TariffLibrary offered) {
        return offered.of(own.family()).stream()
                .filter(other -> offered.operatorOf(other).equals(offered.operatorOf(own))
                        && startOf(other).isBefore(startOf(own)))
                .max(Comparator.comparing(this::startOf));
    }
}
