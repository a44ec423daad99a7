package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Runs every check on a version. The checks never throw, however the version has been edited. */
public final class TariffChecks {

    private TariffChecks() {}

    /** The library gives the version's parent, its neighbours in time and the tables that its family must have. */
    public static List<TariffCheckFinding> run(TariffVersion version, TariffLibrary library) {
        VersionUnderCheck checked = checkFamily(version, library);
        new FigureChecks(checked).run();
        new ValidityChecks(checked).run();
        FormulaChecks.run(checked);
        return checked.findings();
    }

    /** The derived figures that disagree with their source figures, each with the value that the sources imply. */
    public static Map<TariffCellAddress, BigDecimal> brokenRelations(TariffVersion version) {
        return checkFamily(version, new TariffLibrary(List.of(version))).implied();
    }

    private static VersionUnderCheck checkFamily(TariffVersion version, TariffLibrary library) {
        VersionUnderCheck checked = new VersionUnderCheck(version, library);
        switch (version.family()) {
            case STORAGE -> new StorageChecks(checked).run();
            case TRANSIT -> new TransitChecks(checked).run();
            case DISTRIBUTION -> new DistributionChecks(checked).run();
            case NETWORK, SALE, ENTRY_EXIT, OTHER -> {}
        }
        return checked;
    }

    /** The unknown, assumed and carried-over cells, in that order, for the user to look up in the publication. */
    public static List<TariffCellAddress> toFillIn(TariffVersion version) {
        return Stream.of(FigureProvenance.UNKNOWN, FigureProvenance.ASSUMED, FigureProvenance.CARRIED_OVER)
                .flatMap(wanted -> version.addresses().stream()
                        .filter(address -> version.cell(address).orElseThrow().provenance() == wanted))
                .toList();
    }
}
