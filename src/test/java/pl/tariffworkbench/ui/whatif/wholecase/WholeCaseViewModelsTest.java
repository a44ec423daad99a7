package pl.tariffworkbench.ui.whatif.wholecase;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class WholeCaseViewModelsTest {

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final BooleanProperty inView = new SimpleBooleanProperty(true);
    private Workbench workbench;

    @BeforeEach
    void openPortfolio() {
        workbench = Workbenches.windowless(folder, user);
        workbench.openCase().replace(SamplePortfolio.CASE, Optional.empty());
        workbench.screen().set(ScreenId.WHAT_IF);
    }

    @Test
    void aScenarioJoinsTheCaseWithItsFirstEditAndUndoTakesItBack() {
        CaseWhatIfViewModel model = new CaseWhatIfViewModel(workbench, inView);
        assertThat(workbench.openCase().get().scenarios()).isEmpty();

        model.form().volumes().text().set("-100");
        assertThat(totalOf(model, 1)).isZero();

        model.form().volumes().text().set("-1000");
        assertThat(model.isStale()).isTrue();
        assertThat(workbench.openCase().get().scenarios().get(0).volumesPercent())
                .isEqualByComparingTo("-100");

        workbench.openCase().history().undo();
        assertThat(model.form().volumes().text().get()).isEmpty();
        assertThat(model.isStale()).isFalse();
        assertThat(totalOf(model, 1)).isEqualByComparingTo("764754.79");
    }

    @Test
    void eachOfThreeScenariosKeepsItsOwnChanges() {
        CaseWhatIfViewModel model = new CaseWhatIfViewModel(workbench, inView);
        model.form().rates().text().set("5");
        model.add();
        model.form().chooseVersion(Optional.of(Fixtures.version("gsp-2023")));
        model.add();
        model.form().overrides().add(new WhatIfVariable.Cells("rates", "GIM Kawerna 1p", "packages"));
        model.form().overrides().rows().get(0).amount().text().set("10");

        assertThat(model.canAdd()).isFalse();
        assertThat(totalOf(model, 3)).isEqualByComparingTo("771204.79");

        model.select(2);
        model.remove();
        assertThat(model.form().rates().text().get()).isEqualTo("5");
        assertThat(totalOf(model, 2)).isEqualByComparingTo("771204.79");

        model.select(2);
        model.openWorkings(
                model.result().getValue().orElseThrow().histogramOf(2).ranked().get(0));
        assertThat(model.workings().shown().getValue().orElseThrow().sides())
                .extracting(side -> side.settlement().outcome().net().zloty().toPlainString())
                .containsExactly("64500.00", "70950.00");
    }

    @Test
    void nothingIsPricedOutOfView() {
        CaseWhatIfViewModel model = new CaseWhatIfViewModel(workbench, inView);
        inView.set(false);

        workbench.openCase().editItems("", items -> items.remove(1));
        assertThat(totalOf(model, 0)).isEqualByComparingTo("764754.79");

        inView.set(true);
        assertThat(totalOf(model, 0)).isEqualByComparingTo("136695.78");
    }

    @Test
    void goalSeekWaitsForReadableLimitsAndSavesEachDraftUnderANameOfItsOwn() {
        List<TariffVersion> compared = new ArrayList<>();
        RevenueGoalSeekViewModel model =
                new RevenueGoalSeekViewModel(workbench, inView, (before, after) -> compared.add(after));
        assertThat(model.job()
                        .answer()
                        .getValue()
                        .orElseThrow()
                        .presentRevenue()
                        .zloty())
                .isEqualByComparingTo("764754.79");
        assertThat(model.offersFixedShare()).isFalse();

        model.cap().text().set("five");
        model.revenue().text().set("850 000");
        assertThat(model.solution()).isEmpty();

        model.cap().text().set("");
        model.saveDraft();
        model.saveDraft();
        model.copy();

        assertThat(compared)
                .extracting(version -> Fixtures.plain(version.name()))
                .containsExactly("GSP 1/2018 for 850 000 zł", "GSP 1/2018 for 850 000 zł (2)");
        assertThat(workbench.versions().latestFirst())
                .hasSize(2)
                .allMatch(draft -> draft.isDraft() && "gsp-2018".equals(draft.parent()));
        assertThat(user.paste().orElseThrow()).contains("9(3)", "GIM Kawerna 1p, Package [zł/month]\t4300\t");
    }

    private static BigDecimal totalOf(CaseWhatIfViewModel model, int variant) {
        return model.result()
                .getValue()
                .orElseThrow()
                .total()
                .entries()
                .get(variant)
                .number()
                .orElseThrow();
    }
}
