package pl.tariffworkbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.compare.Edits;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.TariffRowDiff;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.SampleBooking;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.repricing.RepricingMappingViewModel;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class CompareViewModelTest {

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final Deque<Runnable> waitingWork = new ArrayDeque<>();
    private Workbench workbench;
    private CompareViewModel model;

    @BeforeEach
    void open() {
        workbench = Workbenches.withWaitingJobs(folder, user, waitingWork);
        workbench.screen().set(ScreenId.COMPARE);
        model = new CompareViewModel(workbench);
    }

    @Test
    void startsWithTheShippedPairAndThenFollowsTheLatestOwnVersion() throws FileProblem, IOException {
        assertThat(pair()).containsExactly("gsp-2018", "gsp-2023");

        workbench.screen().set(ScreenId.TARIFFS);
        workbench.versions().save(Fixtures.version("sgt-2016").copy("my-a", "A"));
        workbench.versions().save(Fixtures.version("wsg-2013").copy("my-b", "B"));
        Files.setLastModifiedTime(folder.resolve("home/tariffs/my-a.json"), FileTime.fromMillis(1_000));
        workbench.screen().set(ScreenId.COMPARE);
        assertThat(pair()).containsExactly("wsg-2013", "my-b");

        Files.setLastModifiedTime(folder.resolve("home/tariffs/my-b.json"), FileTime.fromMillis(0));
        workbench.screen().set(ScreenId.TARIFFS);
        workbench.screen().set(ScreenId.COMPARE);
        assertThat(pair()).containsExactly("sgt-2016", "my-a");
    }

    @Test
    void aNewlyOpenedPortfolioBringsUpTheVersionsThatPriceIt() throws FileProblem, IOException {
        workbench.versions().save(Fixtures.version("gsp-2018").copy("my-a", "A"));
        Files.setLastModifiedTime(folder.resolve("home/tariffs/my-a.json"), FileTime.fromMillis(1_000));
        workbench.versions().save(Fixtures.version("wsg-2013").copy("my-b", "B"));
        model.chooseBefore(Fixtures.version("sgt-2016"));

        workbench.openCase().replace(SamplePortfolio.CASE, Optional.empty());
        assertThat(pair()).containsExactly("gsp-2018", "my-a");
        assertThat(model.impact().source().getValue()).isEqualTo(PortfolioImpactViewModel.Source.OPEN_CASE);

        Files.setLastModifiedTime(folder.resolve("home/tariffs/my-b.json"), FileTime.fromMillis(2_000));
        workbench.versions().save(Fixtures.version("wsg-2013").copy("my-c", "C"));
        assertThat(pair()).containsExactly("wsg-2013", "my-c");
    }

    @Test
    void aChoiceKeepsToOneFamilyAndSurvivesUntilItsVersionIsDeleted() throws FileProblem {
        model.chooseBefore(Fixtures.version("cmc-2013"));
        assertThat(pair()).containsExactly("cmc-2013", "cmc-2013");

        workbench.versions().save(Fixtures.version("sgt-2016").copy("my-a", "A"));
        assertThat(pair()).containsExactly("cmc-2013", "cmc-2013");
        model.chooseBefore(Fixtures.version("sgt-2016"));
        model.swap();
        assertThat(pair()).containsExactly("my-a", "sgt-2016");

        workbench.versions().delete("my-a");
        assertThat(pair()).containsExactly("gsp-2018", "gsp-2023");
    }

    @Test
    void theCopyThatACaseCarriesDoesNotHideTheSavedVersion() throws FileProblem {
        TariffVersion carried = new Edits("gsp-2023").version();
        TariffVersion saved =
                new Edits("gsp-2023").set("rates/MZW1p/packages", "700").version();
        workbench.versions().save(saved);
        workbench.openCase().replace(Case.EMPTY.withTariffs(List.of(carried)), Optional.empty());

        assertThat(model.comparison().getValue().count(FigureChangeStatus.CHANGED))
                .isOne();
        assertThat(model.library().getValue().of(Family.STORAGE))
                .extracting(TariffVersion::name)
                .containsExactly("GSP 1/2018", "GSP 1/2023", "Mine", "Mine (in the case)");
    }

    @Test
    void pricesNothingOutOfViewAndNeverShowsAnOutdatedResult() {
        SampleBooking.openIn(workbench);

        finishWork();
        assertThat(model.impact().impact().orElseThrow().items()).hasSize(1);

        workbench.screen().set(ScreenId.CASE);
        workbench.openCase().editItems("", items -> items.add(items.get(0).withId("2")));
        assertThat(waitingWork).isEmpty();

        workbench.screen().set(ScreenId.COMPARE);
        assertThat(model.impact().result().getValue()).isEmpty();
        finishWork();
        assertThat(model.impact().impact().orElseThrow().items()).hasSize(2);
    }

    @Test
    void theUsersOwnPortfolioTakesThePlaceOfTheExamplesAndItsSummaryCanBeCopied() {
        finishWork();
        model.exports().copySummary();
        assertThat(user.paste().orElseThrow()).contains("+11.4%", "made-up examples");

        workbench.openCase().replace(SamplePortfolio.CASE, Optional.empty());
        finishWork();
        model.exports().copySummary();
        assertThat(Fixtures.plain(user.paste().orElseThrow()))
                .contains("from 764 754.79 zł")
                .doesNotContain("made-up");

        model.chooseBefore(Fixtures.version("sgt-2016"));
        assertThat(model.impact().source().getValue()).isEqualTo(PortfolioImpactViewModel.Source.TYPICAL);
    }

    @Test
    void theAnswersAndThePriceIndexAreSavedWithTheCase() throws FileProblem {
        model.versions()
                .getValue()
                .forEach(version -> model.history().levelOf(version).text().set("114.4"));
        model.impact().mapping().chooseSuccessor("GIM Kawerna 90/40 1p", Optional.of("GIM Kawerna 1p"));
        model.impact().mapping().conversionFactor().text().set("11.2");
        RepricingMapping answers = model.impact().mapping().mapping().getValue();
        Path file = folder.resolve("case.json");
        CaseFile.write(workbench.openCase().get(), file);

        workbench.openCase().replace(Case.EMPTY, Optional.empty());
        assertThat(model.history().prices().getValue().isGiven()).isFalse();
        assertThat(model.impact().mapping().conversionFactor().text().get()).isEmpty();

        workbench.openCase().replace(CaseFile.read(file), Optional.of(file));
        assertThat(model.history().levelOf(Fixtures.version("gsp-2023")).text().get())
                .isEqualTo("114.4");
        assertThat(model.history().prices().getValue().isGiven()).isTrue();
        assertThat(answers.successors()).hasSize(1);
        assertThat(new RepricingMappingViewModel(workbench).mapping().getValue())
                .isEqualTo(answers);
        assertThat(workbench.openCase().modified().get()).isFalse();
    }

    @Test
    void anAddedVersionTakesItsPlaceByDateAndNeedsItsOwnPriceLevel() throws FileProblem {
        workbench.versions().save(Fixtures.version("gsp-2018").copy("my-a", "A"));
        model.versions()
                .getValue()
                .forEach(version -> model.history().levelOf(version).text().set("100"));
        assertThat(model.history().prices().getValue().isGiven()).isTrue();

        model.addVersion(model.addable().get(0));
        assertThat(model.versions().getValue())
                .extracting(TariffVersion::id)
                .containsExactly("gsp-2018", "gsp-2023", "my-a");
        model.history().levelOf(Fixtures.version("gsp-2023")).text().set("0");
        assertThat(model.history().prices().getValue().isGiven()).isFalse();

        model.removeVersion(0);
        assertThat(pair()).containsExactly("gsp-2023", "my-a");
    }

    @Test
    void aSuccessorBringsItsCustomersIntoTheTotals() {
        finishWork();
        assertThat(model.impact().mapping().unanswered()).isOne();

        model.impact().mapping().chooseSuccessor("GIM Kawerna 90/40 1p", Optional.of("GIM Kawerna 1p"));
        finishWork();

        assertThat(model.impact().mapping().unanswered()).isZero();
        assertThat(model.impact().impact().orElseThrow().count(ItemImpact.Result.NOT_PRICED))
                .isZero();
    }

    @Test
    void cancelledPricingWaitsToBeAskedAgain() {
        workbench.desktop().jobs().running().get(0).cancel();
        finishWork();
        assertThat(model.impact().job().stopped().getValue()).isTrue();
        assertThat(model.impact().result().getValue()).isEmpty();

        model.impact().job().retry();
        finishWork();
        assertThat(model.impact().job().stopped().getValue()).isFalse();
        model.impact().filter().set(Optional.of(ItemImpact.Result.PAYS_LESS));
        assertThat(model.impact().listed()).extracting(item -> item.item().id()).containsExactly("trader-injection");
    }

    @Test
    void changesOnlyOwnsUpToTheAssumedFiguresThatItHides() {
        model.tables()
                .choose(model.comparison().getValue().tables().stream()
                        .filter(table -> table.id().equals("general"))
                        .findFirst()
                        .orElseThrow());
        model.tables().changesOnly().set(true);

        TableComparisonViewModel.Shown shown = model.tables().shown().getValue().orElseThrow();
        assertThat(shown.rows()).extracting(TariffRowDiff::id).containsExactly("volume-unit", "average-wage");
        assertThat(shown.hiddenUnconfirmed()).isEqualTo(10);
    }

    @Test
    void changesOnlyBringsAFarColumnIntoView() throws FileProblem {
        workbench
                .versions()
                .save(new Edits("wsg-2013").set("groups/W-4/readings", "6").version());
        model.tables().changesOnly().set(true);

        TableComparisonViewModel.Shown shown = model.tables().shown().getValue().orElseThrow();
        assertThat(shown.rows()).extracting(TariffRowDiff::id).containsExactly("W-4");
        assertThat(shown.columns()).extracting(TariffColumn::id).containsExactly("readings");
    }

    private void finishWork() {
        while (!waitingWork.isEmpty()) {
            waitingWork.remove().run();
        }
    }

    private List<String> pair() {
        VersionComparison comparison = model.comparison().getValue();
        return List.of(comparison.before().id(), comparison.after().id());
    }
}
