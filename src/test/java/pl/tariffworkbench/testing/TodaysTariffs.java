package pl.tariffworkbench.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.editing.TariffAreaEdits;
import pl.tariffworkbench.analysis.editing.VersionPublisher;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.tariff.ShippedTariffs;

/** Versions such as a user of today would have, with the rates of a real household bill. */
public final class TodaysTariffs {

    private TodaysTariffs() {}

    public static TariffVersion distributionTemplate() {
        return ShippedTariffs.templates().stream()
                .filter(template -> template.family() == Family.DISTRIBUTION)
                .findFirst()
                .orElseThrow();
    }

    /** A published version of the operator {@code psg} for one year, with group W-3.6's rates in the area Poznań. */
    public static TariffVersion distribution(int year, String fixed, String variable) {
        TariffVersion version =
                new TariffAreaEdits(distributionTemplate().withId("psg-" + year).withName("PSG " + year)).add("Poznań");
        version = withRate(withRate(version, "W-3.6", "fixed-monthly", fixed), "W-3.6", "variable", variable);
        return published(version, "psg", LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }

    public static TariffVersion withRate(TariffVersion version, String group, String column, String rate) {
        TariffCellAddress address = new TariffCellAddress(TariffAreas.tableOf("Poznań"), group, column);
        return version.withCell(
                address, version.cell(address).orElseThrow().printed(Value.of(new BigDecimal(rate)), 0));
    }

    /** With every table confirmed. */
    public static TariffVersion published(
            TariffVersion draft, String operator, LocalDate from, @Nullable LocalDate to) {
        return VersionPublisher.publish(
                draft.withPublication(VersionOperatorAndStatus.draftOf(operator))
                        .withValidity(new Validity(from, to, FigureProvenance.EDITED, null)),
                draft.tables().stream().map(TariffTable::id).collect(Collectors.toSet()));
    }

    /** The shipped versions, and PSG's for 2024 and 2025. */
    public static TariffLibrary library() {
        return Fixtures.LIBRARY
                .withOwn(distribution(2024, "40.75", "4.411"))
                .withOwn(distribution(2025, "50.83", "5.502"));
    }
}
