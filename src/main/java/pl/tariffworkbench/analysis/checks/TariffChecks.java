package pl.tariffworkbench.analysis.checks;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.Provenance;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Runs every check on a version. However a version has been edited, they never throw. */
public final class TariffChecks {

    private TariffChecks() {}

    /** The library gives the version's parent, its neighbours in time and the tables that its family must have. */
    public static List<TariffFinding> run(TariffVersion version, TariffLibrary library) {
        CheckedVersion inspection = new CheckedVersion(version, library);
        switch (version.family()) {
            case STORAGE -> new StorageChecks(inspection).run();
            case TRANSIT -> TransitChecks.run(inspection);
            case DISTRIBUTION -> new DistributionChecks(inspection).run();
            case NETWORK -> {}
        }
        new FigureChecks(inspection).run();
        ValidityChecks.run(inspection);
        return inspection.findings();
    }

    /** The cells that are unknown or assumed, which the publication could settle. The unknown ones come first. */
    public static List<CellAddress> toFillIn(TariffVersion version) {
        return Stream.of(Provenance.UNKNOWN, Provenance.ASSUMED)
                .flatMap(wanted -> version.addresses().stream()
                        .filter(address -> version.cell(address).orElseThrow().provenance() == wanted))
                .toList();
    }
}
