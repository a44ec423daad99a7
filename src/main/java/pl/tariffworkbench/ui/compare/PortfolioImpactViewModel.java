package pl.tariffworkbench.ui.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.ui.repricing.RepricingMappingViewModel;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonViewModel;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonViewModel.Side;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.Workbench;

/** Reprices the open case or the example customers in the background. An outdated result is never shown. */
final class PortfolioImpactViewModel {

    enum Source implements CodedEnum {
        OPEN_CASE,
        TYPICAL
    }

    /** All that a result depends on. The items are empty for the example customers. */
    private record Request(
            List<TariffVersion> versions,
            Calculator calculator,
            Optional<List<Item>> items,
            Phrase caseName,
            RepricingMapping mapping) {}

    private final Workbench workbench;
    private final ObservableValue<List<TariffVersion>> versions;
    private final RepricingMappingViewModel mapping;
    private final WorkingsComparisonViewModel workings;
    private final CachedBackgroundResult<Request, PortfolioComparisonResult> answer;
    private final ObjectProperty<Source> source = new SimpleObjectProperty<>(Source.TYPICAL);
    private final IntegerProperty caseSize = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<ItemImpact.Result>> filter = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Source> chosenSource = Optional.empty();

    PortfolioImpactViewModel(Workbench workbench, ObservableValue<List<TariffVersion>> versions) {
        this.workbench = workbench;
        this.versions = versions;
        mapping = new RepricingMappingViewModel(workbench);
        workings = new WorkingsComparisonViewModel(workbench.jobs());
        answer = new CachedBackgroundResult<>(workbench.jobs(), Message.of("compare.impact.working"));
        mapping.mapping().subscribe((before, after) -> refresh());
        answer.answer().subscribe((before, result) -> {
            filter.set(Optional.empty());
            result.ifPresent(found -> mapping.questions().set(found.questions()));
        });
    }

    /** The open case if it has an item of the compared family, unless the user chooses otherwise. */
    ObservableValue<Source> source() {
        return source;
    }

    void chooseSource(Source chosen) {
        chosenSource = Optional.of(chosen);
        refresh();
    }

    /** How many items the open case has. */
    ObservableValue<Number> caseSize() {
        return caseSize;
    }

    RepricingMappingViewModel mapping() {
        return mapping;
    }

    WorkingsComparisonViewModel workings() {
        return workings;
    }

    /** Empty while the work is under way, and after it was cancelled. */
    ObservableValue<Optional<PortfolioComparisonResult>> result() {
        return answer.answer();
    }

    Optional<PortfolioImpact> impact() {
        return result().getValue().map(PortfolioComparisonResult::impact);
    }

    CachedBackgroundResult<?, PortfolioComparisonResult> job() {
        return answer;
    }

    /** The kind of result that the listed items have; empty to list all. */
    ObjectProperty<Optional<ItemImpact.Result>> filter() {
        return filter;
    }

    /** Paying more, paying less, and every other result that some item has. */
    List<ItemImpact.Result> filters() {
        return Arrays.stream(ItemImpact.Result.values())
                .filter(result -> result == ItemImpact.Result.PAYS_MORE
                        || result == ItemImpact.Result.PAYS_LESS
                        || count(Optional.of(result)) > 0)
                .toList();
    }

    long count(Optional<ItemImpact.Result> result) {
        return itemsWith(result).size();
    }

    List<ItemImpact> listed() {
        return itemsWith(filter.get());
    }

    /** What the item books, and how it was treated. */
    String describe(ItemImpact item) {
        Texts texts = workbench.texts();
        Calculator calculator =
                result().getValue().map(found -> found.repricer().calculator()).orElse(workbench.calculator());
        String remarks = texts.join(" ", item.remarks());
        return (InputSummary.of(item.item(), calculator, texts).description() + "\n" + remarks).strip();
    }

    /** Opens the item's workings under the old version and the new. */
    void openWorkings(ItemImpact item) {
        result().getValue().ifPresent(result -> {
            Function<TariffVersion, Side> sideUnder = version ->
                    new Side(ComparisonWording.name(version), result.repricer().settle(item.item(), version));
            List<TariffVersion> pair = result.comparison().versions();
            workings.open(
                    item.name(),
                    item.remarks(),
                    progress -> pair.stream().map(sideUnder).toList());
        });
    }

    /** Starts the work unless it is done or under way already, or the user has cancelled the very same. */
    void refresh() {
        Case document = workbench.openCase().get();
        if (document.items().size() != caseSize.get()) {
            chosenSource = Optional.empty();
        }
        caseSize.set(document.items().size());
        source.set(chosenSource.orElseGet(() -> hasItemOfFamily() ? Source.OPEN_CASE : Source.TYPICAL));

        boolean own = source.get() == Source.OPEN_CASE;
        Request request = new Request(
                versions.getValue(),
                workbench.calculator(),
                Optional.of(document.items()).filter(items -> own),
                workbench.openCase().name(),
                mapping.mapping().getValue());
        answer.askAfresh(request, progress -> {
            ComparedPortfolio items = own
                    ? ComparedPortfolio.of(request.caseName(), document)
                    : ExampleCustomers.under(request.versions().get(0), request.calculator());
            return PortfolioComparisonResult.of(
                    request.versions(), items.withMapping(request.mapping()), request.calculator(), progress);
        });
    }

    private List<ItemImpact> itemsWith(Optional<ItemImpact.Result> result) {
        return impact().map(impact -> result.map(impact::itemsWith).orElse(impact.items()))
                .orElse(List.of());
    }

    private boolean hasItemOfFamily() {
        return CompareViewModel.familiesOf(workbench)
                .contains(versions.getValue().get(0).family());
    }
}
