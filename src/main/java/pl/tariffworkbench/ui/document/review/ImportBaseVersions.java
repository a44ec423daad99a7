package pl.tariffworkbench.ui.document.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The versions and templates that a version read from a document may be based on.
 *
 * @param versions the user's own, then the team's and the shipped ones, each with the latest first
 */
record ImportBaseVersions(
        List<TariffVersion> versions, List<TariffVersion> templates, TariffLibrary library, Texts texts) {

    static ImportBaseVersions of(Workbench workbench) {
        TariffLibrary library = workbench.versions().library().getValue();
        List<TariffVersion> others = new ArrayList<>(library.versions());
        Collections.reverse(others);
        List<TariffVersion> versions = Stream.concat(workbench.versions().latestFirst().stream(), others.stream())
                .distinct()
                .toList();
        return new ImportBaseVersions(versions, ShippedTariffs.templates(), library, workbench.texts());
    }

    /** In the order of preference. The shipped versions have expired, so the templates come before them. */
    List<TariffVersion> all() {
        Map<Boolean, List<TariffVersion>> shipped =
                versions.stream().collect(Collectors.partitioningBy(version -> library.isShipped(version.id())));
        return Stream.of(shipped.getOrDefault(false, List.of()), templates, shipped.getOrDefault(true, List.of()))
                .flatMap(List::stream)
                .toList();
    }

    String labelOf(TariffVersion base) {
        return templates.contains(base) ? texts.of(base.title()) : base.name();
    }

    /** Makes the draft of the new version. Its name is only a suggestion, and it has no id of its own yet. */
    DocumentImportReviewState.Base startFrom(TariffVersion parent, String name) {
        TariffVersion draft = templates.contains(parent)
                ? parent.withName(name).withTitle(BilingualText.verbatim(name))
                : ShippedTariffs.withClauseNumbers(parent.copy("", name))
                        .withPublication(VersionOperatorAndStatus.draftOf(library.operatorOf(parent)));
        return new DocumentImportReviewState.Base(parent, draft, new TariffCellEdits(library.modelOf(draft)), texts);
    }
}
