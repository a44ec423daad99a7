package pl.tariffworkbench.ui.tariffs;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.state.UndoHistory;
import pl.tariffworkbench.ui.state.Workbench;

/** The typed name, operator, title, source and dates of a version. Each is applied as soon as it is valid. */
final class VersionDetailsViewModel {

    private static final Pattern OPERATOR_ID = Pattern.compile("[\\p{L}0-9][\\p{L}0-9 .-]{0,29}");

    /** One field. Its id is part of its control's node id and of its label's message key. */
    record Detail<T>(String id, TypedEntry<T> entry) {
        Message label() {
            return Message.of("editor.details." + id);
        }

        StringProperty text() {
            return entry.text();
        }

        Optional<Message> problem() {
            return entry.problem().getValue();
        }
    }

    final Detail<String> name;
    final Detail<String> operator;
    final Detail<String> title;
    final Detail<String> source;
    final Detail<LocalDate> from;
    final Detail<LocalDate> to;

    private final Workbench workbench;
    private final UndoHistory<TariffVersion> history;
    private boolean typing;

    VersionDetailsViewModel(Workbench workbench, UndoHistory<TariffVersion> history) {
        this.workbench = workbench;
        this.history = history;
        name = textDetail("name", this::nameTyped);
        operator = textDetail("operator", this::operatorTyped);
        title = textDetail("title", this::titleTyped);
        source = textDetail("source", this::sourceTyped);
        from = detail("from", EntryFormat.DAY, day -> datesTyped());
        to = detail("to", EntryFormat.DAY, day -> datesTyped());

        show();
        history.value().subscribe(this::follow);
    }

    /** The first problem that keeps a typed detail out of the version. */
    Optional<Message> problem() {
        return Stream.of(name, operator, from, to)
                .filter(field -> field.problem().isPresent())
                .findFirst()
                .map(field -> Message.of(
                        "editor.details.problem", field.label(), field.problem().orElseThrow()));
    }

    /** Refills the fields from the version, in the current language. */
    void show() {
        TariffVersion shown = history.get();
        boolean titled = !shown.title().equals(BilingualText.verbatim(shown.name()));

        name.entry().show(Optional.of(shown.name()));
        operator.entry().show(Optional.of(VersionOperatorAndStatus.operatorName(shown.operator())));
        title.entry().show(Optional.of(titled ? workbench.texts().of(shown.title()) : ""));
        source.entry().show(Optional.of(shown.publication().source()));
        from.entry().show(Optional.ofNullable(shown.validity().from()));
        to.entry().show(Optional.ofNullable(shown.validity().to()));
        Stream.of(name, operator, title, source, from, to)
                .forEach(field -> field.entry().rewrite());
    }

    private Detail<String> textDetail(String id, Consumer<String> whenTyped) {
        return detail(
                id, EntryFormat.TEXT, typed -> whenTyped.accept(typed.orElse("").strip()));
    }

    private <T> Detail<T> detail(String id, EntryFormat<T> format, Consumer<Optional<T>> whenTyped) {
        return new Detail<>(id, new TypedEntry<>(workbench.preferences().texts(), format, typed -> {
            typing = true;
            whenTyped.accept(typed);
            typing = false;
        }));
    }

    private void follow(TariffVersion before, TariffVersion now) {
        boolean same = now.withTables(List.of()).equals(before.withTables(List.of()));
        if (!typing && !same) {
            show();
        }
    }

    private void nameTyped(String typed) {
        name.entry()
                .showProblem(VersionNameClashes.problemWith(
                        typed,
                        history.get().id(),
                        workbench.versions().library().getValue()));
        if (name.problem().isEmpty()) {
            history.edit("name", version -> version.withName(typed));
        }
    }

    private void operatorTyped(String typed) {
        if (typed.isEmpty() || OPERATOR_ID.matcher(typed).matches()) {
            VersionOperatorAndStatus changed = history.get().publication().withOperator(typed);
            history.edit("operator", version -> version.withPublication(changed));
        } else {
            operator.entry().showProblem(Optional.of(Message.of("version.operator.badId")));
        }
    }

    private void titleTyped(String typed) {
        BilingualText newTitle =
                BilingualText.verbatim(typed.isEmpty() ? history.get().name() : typed);
        history.edit("title", version -> version.withTitle(newTitle));
    }

    private void sourceTyped(String typed) {
        VersionOperatorAndStatus old = history.get().publication();
        history.edit(
                "source",
                version -> version.withPublication(new VersionOperatorAndStatus(old.operator(), old.status(), typed)));
    }

    private void datesTyped() {
        Optional<LocalDate> first = from.entry().value();
        Optional<LocalDate> last = to.entry().value();
        from.entry()
                .showProblem(last.filter(day -> first.isEmpty()).map(day -> Message.of("editor.details.needsFrom")));
        to.entry()
                .showProblem(first.flatMap(start ->
                        last.filter(start::isAfter).map(end -> Message.of("core.period.backwards", end, start))));

        if (from.problem().isEmpty() && to.problem().isEmpty()) {
            FigureProvenance provenance = first.isEmpty() ? FigureProvenance.UNKNOWN : FigureProvenance.EDITED;
            Validity dates = new Validity(first.orElse(null), last.orElse(null), provenance, null);
            history.edit("dates", version -> version.withValidity(dates));
        }
    }
}
