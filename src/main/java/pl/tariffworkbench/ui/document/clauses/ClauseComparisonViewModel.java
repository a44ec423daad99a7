package pl.tariffworkbench.ui.document.clauses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.document.clauses.ClauseComparison;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.VersionDocuments;
import pl.tariffworkbench.ui.state.Workbench;

/** Compares the clauses of two versions' documents, once both have one. */
final class ClauseComparisonViewModel {

    private record Question(VersionDocuments.Attached before, VersionDocuments.Attached after) {}

    /** The comparison. It is empty if there is a problem, such as a document with no clauses. */
    record Answer(ClauseComparison comparison, Optional<Message> problem) {}

    private final VersionDocuments documents;
    private final CachedBackgroundResult<Question, Answer> answer;
    private final ObjectProperty<List<TariffVersion>> withoutDocument = new SimpleObjectProperty<>(List.of());

    ClauseComparisonViewModel(Workbench workbench) {
        documents = workbench.versions().documents();
        answer = new CachedBackgroundResult<>(workbench.jobs(), Message.of("document.clauses.comparing"));
    }

    /** Fires when a document is attached or removed, after which the versions should be compared again. */
    ObservableValue<?> attachments() {
        return documents.changes();
    }

    /** Those of the two versions that have no document. */
    ObservableValue<List<TariffVersion>> withoutDocument() {
        return withoutDocument;
    }

    CachedBackgroundResult<?, Answer> answer() {
        return answer;
    }

    void attachTo(TariffVersion version) {
        documents.choose(version, () -> {});
    }

    void compare(TariffVersion before, TariffVersion after) {
        Optional<VersionDocuments.Attached> older = documents.of(before);
        Optional<VersionDocuments.Attached> newer = documents.of(after);
        withoutDocument.set(Stream.of(before, after)
                .distinct()
                .filter(version -> documents.of(version).isEmpty())
                .toList());
        if (older.isEmpty() || newer.isEmpty()) {
            answer.clear();
            return;
        }
        answer.askAfresh(
                new Question(older.get(), newer.get()),
                progress -> compare(
                        documents.read(older.get(), progress), documents.read(newer.get(), progress), progress));
    }

    private static Answer compare(LoadedDocument older, LoadedDocument newer, Progress progress) {
        Optional<Message> problem = Stream.of(older, newer)
                .filter(document -> document.clauses().all().isEmpty())
                .map(document -> Message.of("document.clauses.noneIn", document.fileName()))
                .findFirst();
        return new Answer(
                problem.isPresent()
                        ? new ClauseComparison(List.of(), 0, false, false)
                        : ClauseComparison.between(older.content(), newer.content(), progress),
                problem);
    }
}
