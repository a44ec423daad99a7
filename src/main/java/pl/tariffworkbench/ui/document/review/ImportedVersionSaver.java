package pl.tariffworkbench.ui.document.review;

import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Saves the version that was read from a document to the library. */
@FunctionalInterface
public interface ImportedVersionSaver {

    /** Asks for a name, for which the draft's is a suggestion, then saves and opens it. Empty if it was not saved. */
    Optional<TariffVersion> nameAndOpen(TariffVersion draft);
}
