package pl.tariffworkbench.analysis.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffWriter;
import pl.tariffworkbench.testing.Fixtures;

class TariffChecksTest {

    @Test
    void theOnlyFindingInTheShippedVersionsIsTheGapOfWsg2013() {
        List<String> found = Fixtures.LIBRARY.versions().stream()
                .flatMap(version -> check(version).stream()
                        .map(finding -> version.id() + " " + Fixtures.english(finding.describe(version))))
                .toList();

        assertThat(found)
                .singleElement()
                .asString()
                .contains("wsg-2013", "L-8", "nitrogen-rich; pressure above 0.5 MPa; capacity up to 10 000 m³/h");
    }

    @Test
    void eachSlipIsFoundAtItsCell() {
        assertFinds("gsp-2018", "rates/GIM Kawerna 1p/packages", "43000", Check.PACKAGE_SUM, Check.MAGNITUDE);
        assertFinds("gsp-2018", "rates/GIM Kawerna 90/40 1p/packages", "4300", Check.PACKAGE_SUM);
        assertFinds("gsp-2023", "rates/GIM Kawerna 1p/packages", "8840", Check.MAGNITUDE);
        assertFinds("gsp-2023", "rates/MZW1r/injection", "6.03", Check.UNBUNDLED_RATIO);
        assertFinds("gsp-2023", "rates/MZW1r/injection", "", Check.MISSING);
        assertFinds("gsp-2023", "rates/MZW1r/injection", "?", Check.MISSING);
        assertFinds("gsp-2018", "coefficients/may/volume", "-1", Check.NEGATIVE);
        assertFinds("gsp-2018", "flexible-ranges/MZW1pe/injection-min", "0.9", Check.BAND_ORDER);
        assertFinds("gsp-2018", "flexible-ranges/MZW1pe/injection-min", "0.417");
        assertFinds("sgt-2016", "rates/PWP/hourly", "0.0541", Check.TRANSIT_UNITS);
        assertFinds("cmc-2013", "general/price-lag/value", "", Check.MISSING);
        assertFinds("wsg-2013", "rates/W-5/fixed-hourly", "", Check.MISSING);
        assertFinds("wsg-2013", "groups/W-6/capacity-above", "70", Check.BAND_GAP);
        assertFinds("wsg-2013", "groups/W-6/capacity-above", "60", Check.BAND_OVERLAP);
        assertFinds("wsg-2013", "connection-fees/7/base", "21100", Check.CONNECTION_STEP);
        assertFinds("wsg-2013", "connection-fees/7/capacity-up-to", "5000", Check.BAND_GAP);
    }

    @Test
    void aPackageMayBeOnePercentFromItsPartsButNoMore() {
        // 1.42 × 1000 + (1.84 × 0.864 + 1.27 × 1.856) × 730 = 4301.22, and 1% more is 4344.23.
        assertFinds("gsp-2018", "rates/GIM Kawerna 1p/packages", "4344");
        assertFinds("gsp-2018", "rates/GIM Kawerna 1p/packages", "4345", Check.PACKAGE_SUM);
    }

    @Test
    void datesMustFollowTheVersionBefore() {
        assertThat(checksOfStart("2019-04-01")).isEmpty();
        assertThat(checksOfStart("2019-03-31")).containsExactly(Check.VALIDITY_OVERLAP);
        assertThat(checksOfStart("2019-04-02")).containsExactly(Check.VALIDITY_GAP);
    }

    @Test
    void aVersionWithNoTablesIsToldWhichItLacks() {
        for (TariffVersion shipped : Fixtures.LIBRARY.versions()) {
            TariffVersion bare = new TariffVersion(
                    "x",
                    shipped.family(),
                    "X",
                    shipped.title(),
                    shipped.validity(),
                    null,
                    List.of(),
                    VersionOperatorAndStatus.DRAFT,
                    OwnRuleAndFormulaDefinitions.NONE);

            assertThat(check(bare))
                    .filteredOn(finding -> finding.check() == Check.MISSING)
                    .hasSameSizeAs(shipped.tables());
        }
    }

    @Property(seed = "5", tries = 150)
    void everyFindingOfARuinedVersionCanBeSaidAndItsFileReadBack(@ForAll Random random) throws FileProblem {
        TariffVersion shipped = Fixtures.LIBRARY
                .versions()
                .get(random.nextInt(Fixtures.LIBRARY.versions().size()));
        TariffVersion version = shipped.copy("my-x", "X");
        List<TariffCellAddress> addresses = shipped.addresses();
        List<String> nonsense = List.of("", "?", "0", "-1", "0.00001", "999999999999");
        for (int edit = 0; edit < 60; edit++) {
            TariffCellAddress address = addresses.get(random.nextInt(addresses.size()));
            int kinds = shipped.cell(address).orElseThrow().number().isPresent() ? nonsense.size() : 2;
            version = new TariffCellEdits(shipped).put(version, address, entry(nonsense.get(random.nextInt(kinds))));
        }

        for (TariffCheckFinding finding : check(version)) {
            assertThat(Fixtures.POLISH.of(finding.describe(version))).doesNotContain("{");
        }
        assertThat(TariffReader.read(TariffWriter.toJson(version))).isEqualTo(version);
    }

    private static List<Check> checksOfStart(String day) {
        Validity dates = new Validity(LocalDate.parse(day), null, FigureProvenance.EDITED, null);
        return check(Fixtures.version("gsp-2018").copy("my-x", "X").withValidity(dates)).stream()
                .map(TariffCheckFinding::check)
                .toList();
    }

    private static void assertFinds(String id, String path, String typed, Check... expected) {
        TariffCellAddress address = new TariffCellAddress(
                path.substring(0, path.indexOf('/')),
                path.substring(path.indexOf('/') + 1, path.lastIndexOf('/')),
                path.substring(path.lastIndexOf('/') + 1));
        TariffVersion copy = Fixtures.version(id).copy("my-x", "X");
        List<TariffCheckFinding> fresh =
                new ArrayList<>(check(new TariffCellEdits(copy).put(copy, address, entry(typed))));
        fresh.removeAll(check(copy));

        assertThat(fresh).as(path).extracting(TariffCheckFinding::check).containsExactly(expected);
        assertThat(fresh).as(path).allMatch(finding -> address.equals(finding.cell()));
    }

    private static EnteredCellValue entry(String typed) {
        return switch (typed) {
            case "" -> new EnteredCellValue.Blank();
            case "?" -> new EnteredCellValue.Unknown();
            default -> new EnteredCellValue.Given(Value.of(new BigDecimal(typed)));
        };
    }

    private static List<TariffCheckFinding> check(TariffVersion version) {
        return TariffChecks.run(version, Fixtures.LIBRARY);
    }
}
