package pl.tariffworkbench.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

class VersionComparisonTest {

    private static final VersionComparison STORAGE = Edits.shipped("gsp-2018", "gsp-2023");

    @Test
    void tablesAndFiguresAreCitedInTheirVersionsOwnNumbers() {
        VersionComparison comparison = new VersionComparison(
                TodaysTariffs.distribution(2024, "40.75", "4.411"), TodaysTariffs.distribution(2025, "50.83", "5.502"));

        assertThat(comparison.rateTables()).extracting(TariffTableDiff::clause).containsExactly("17 Dz.U. 2021/280");
        assertThat(comparison.rates())
                .flatExtracting(FigureChange::before, FigureChange::after)
                .extracting(cell -> ((TariffCell) cell).clause())
                .containsOnly("17 Dz.U. 2021/280");
    }

    @Test
    void aPackageRateIsComparedPerMwhWithTheNominalFigureBesideIt() {
        FigureChange rate = figure(STORAGE, "rates/GIM Kawerna 1p/packages");

        assertThat(Fixtures.english(ComparisonWording.change(rate)))
                .isEqualTo("4 300 → 884 zł/month, +2.8% per MWh (nominal −79.4%)");
        assertThat(Fixtures.english(ComparisonWording.reason(rate).orElseThrow()))
                .contains("1 000 MWh", "200 MWh", "4.3 → 4.42 zł/month");
        assertThat(summary(STORAGE))
                .contains(
                        "A package held 1 000 MWh and now holds 200 MWh (derived)",
                        "This group is withdrawn: GIM Kawerna 90/40 1p.");
    }

    @Test
    void assumedAndUnknownFiguresAreNeverUnchanged() {
        assertThat(figure(STORAGE, "coefficients/may/volume").status()).isEqualTo(FigureChangeStatus.ASSUMED);
        assertThat(figure(STORAGE, "general/average-wage/value").status()).isEqualTo(FigureChangeStatus.UNKNOWN);
        assertThat(figure(STORAGE, "rates/MZW Reverse 2pe/injection").status()).isEqualTo(FigureChangeStatus.UNCHANGED);

        VersionComparison copy = new Edits("gsp-2023").againstParent();
        assertThat(figure(copy, "coefficients/may/volume").status()).isEqualTo(FigureChangeStatus.ASSUMED);
        assertThat(figure(copy, "general/average-wage/value").status()).isEqualTo(FigureChangeStatus.UNKNOWN);
        assertThat(summary(copy)).contains("the same only by assumption", "not known in at least one version");
    }

    @Test
    void aChangeFromAnAssumedFigureSaysSo() {
        VersionComparison comparison = new Edits("gsp-2023")
                .set("general/daily-multiplier/value", "2.97")
                .againstParent();

        assertThat(summary(comparison)).contains("2.7 → 2.97, +10.0%, assumed");
    }

    @Test
    void everythingStatedForAPackageOrAUnitOfVolumeIsRestated() {
        VersionComparison halved = new Edits("gsp-2018")
                .set("general/volume-unit/value", "500")
                .set("packages/MZW1p/volume", "500")
                .set("packages/MZW1p/injection", "0.2085")
                .set("flexible-ranges/MZW1pe/injection-min", "0.1")
                .againstParent();

        assertThat(figure(halved, "packages/MZW1p/injection").status()).isEqualTo(FigureChangeStatus.UNCHANGED);
        assertThat(figure(halved, "flexible-ranges/MZW1pe/injection-min").status())
                .isEqualTo(FigureChangeStatus.UNCHANGED);
        for (String untouched : List.of(
                "rates/MZW1p/packages",
                "packages/MZW1p/withdrawal",
                "flexible-ranges/MZW1pe/injection-max",
                "withdrawal-times/MZW1pe/least-withdrawal")) {
            assertThat(figure(halved, untouched).percent()).as(untouched).contains(new BigDecimal("100.0"));
            assertThat(figure(halved, untouched).differs()).isTrue();
        }
        assertThat(figure(halved, "rates/MZW1pe/volume").differs()).isFalse();
    }

    @Test
    void aPackageWithNoVolumeHasNoLikeForLike() {
        FigureChange rate =
                figure(new Edits("gsp-2018").set("packages/MZW1p/volume", "0").againstParent(), "rates/MZW1p/packages");

        assertThat(rate.status()).isEqualTo(FigureChangeStatus.UNKNOWN);
        assertThat(rate.beforeAfter()).isEmpty();
    }

    @Test
    void figuresInOtherUnitsAreNeverSubtracted() {
        VersionComparison comparison = new Edits("wsg-2013").inEnergy().againstParent();
        FigureChange rate = figure(comparison, "rates/W-1.1/variable");

        assertThat(rate.beforeAfter()).isEmpty();
        assertThat(Fixtures.english(ComparisonWording.change(rate)))
                .isEqualTo("0.5112 zł/m³ → 5.6232 gr/kWh, other unit");
        assertThat(comparison.bars()).isEmpty();
    }

    @Test
    void smallChangesZeroesAndTemperaturesReadTruly() {
        VersionComparison small = new Edits("sgt-2016")
                .set("general/average-wage/value", "3783.47")
                .set("exit-quality/dewPoint/limit", "-10")
                .againstParent();
        assertThat(summary(small)).contains("+0.0003%", "−8 → −10 °C, −2.");

        TariffVersion free =
                new Edits("gsp-2018").set("rates/MZW1r/volume", "0").version();
        FigureChange fromZero = figure(new VersionComparison(free, Fixtures.version("gsp-2018")), "rates/MZW1r/volume");
        assertThat(Fixtures.english(ComparisonWording.headline(fromZero))).isEqualTo("+2.02");
    }

    @Test
    void aWithdrawnRowKeepsItsPlaceAndReadsAsAddedTheOtherWayRound() {
        assertThat(STORAGE.rateTables().get(0).rows().get(1).presence()).isEqualTo(TariffRowDiff.Presence.REMOVED);
        assertThat(summary(Edits.shipped("gsp-2023", "gsp-2018"))).contains("This group is new: GIM Kawerna 90/40 1p.");
    }

    private static FigureChange figure(VersionComparison comparison, String cell) {
        return comparison.figures().stream()
                .filter(figure -> figure.address().equals(Edits.address(cell)))
                .findFirst()
                .orElseThrow();
    }

    private static String summary(VersionComparison comparison) {
        List<Message> sentences = ComparisonSummary.of(comparison);
        sentences.forEach(Fixtures.POLISH::of);
        return sentences.stream().map(Fixtures::english).collect(Collectors.joining("\n"));
    }
}
