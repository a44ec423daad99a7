package pl.tariffworkbench.ui.tariffs;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import pl.tariffworkbench.domain.tariff.Provenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.state.UndoHistory;
import pl.tariffworkbench.ui.state.Workbench;

/** A version's name, title and dates as they are typed. Each goes into the version as soon as it makes sense. */
final class DetailsViewModel {

    /** One typed text, and what is wrong with it. */
    record Typed(String id, StringProperty text, ObjectProperty<Optional<Message>> problem) {
        Typed(String id) {
            this(id, new SimpleStringProperty(""), new SimpleObjectProperty<>(Optional.empty()));
        }

        Message label() {
            return Message.of("editor.details." + id);
        }

        String stripped() {
            return text.get().strip();
        }
    }

    final Typed name = new Typed("name");
    final Typed title = new Typed("title");
    final Typed from = new Typed("from");
    final Typed to = new Typed("to");

    private final Workbench workbench;
    private final UndoHistory<TariffVersion> history;
    private TariffVersion shown;
    private boolean showing;
    private boolean typing;

    DetailsViewModel(Workbench workbench, UndoHistory<TariffVersion> history) {
        this.workbench = workbench;
        this.history = history;
        shown = history.get();
        show();
        history.value().subscribe((before, now) -> follow(now));
        whenTyped(name, this::readName);
        whenTyped(title, this::readTitle);
        whenTyped(from, this::readDates);
        whenTyped(to, this::readDates);
    }

    /** Why what is typed is not in the version. */
    Optional<Message> problem() {
        return Stream.of(name, from, to)
                .flatMap(
                        field -> field
                                .problem()
                                .get()
                                .map(problem -> Message.of("editor.details.problem", field.label(), problem))
                                .stream())
                .findFirst();
    }

    /** Writes the fields afresh, in the window's language. */
    void show() {
        Texts texts = workbench.texts();
        Function<Optional<LocalDate>, String> day =
                found -> found.map(texts.dates()::day).orElse("");
        showing = true;
        name.text().set(shown.name());
        title.text().set(shown.title().equals(LocalText.verbatim(shown.name())) ? "" : texts.of(shown.title()));
        from.text().set(day.apply(Optional.ofNullable(shown.validity().from())));
        to.text().set(day.apply(Optional.ofNullable(shown.validity().to())));
        Stream.of(name, from, to).forEach(field -> field.problem().set(Optional.empty()));
        showing = false;
    }

    private void follow(TariffVersion now) {
        boolean same = now.name().equals(shown.name())
                && now.title().equals(shown.title())
                && now.validity().equals(shown.validity());
        shown = now;
        if (!typing && !same) {
            show();
        }
    }

    private void whenTyped(Typed field, Runnable read) {
        field.text().subscribe((before, now) -> {
            if (!showing) {
                typing = true;
                read.run();
                typing = false;
            }
        });
    }

    private void readName() {
        name.problem()
                .set(VersionNames.problemWith(
                        name.stripped(),
                        shown.id(),
                        workbench.versions().library().getValue()));
        if (name.problem().get().isEmpty()) {
            history.edit("name", version -> version.withName(name.stripped()));
        }
    }

    private void readTitle() {
        history.edit(
                "title",
                version -> version.withTitle(
                        LocalText.verbatim(title.stripped().isEmpty() ? version.name() : title.stripped())));
    }

    private void readDates() {
        LocalDate first = read(from).orElse(null);
        LocalDate last = read(to).orElse(null);
        if (last != null && from.stripped().isEmpty()) {
            from.problem().set(Optional.of(Message.of("editor.details.needsFrom")));
        } else if (first != null && last != null && last.isBefore(first)) {
            to.problem().set(Optional.of(Message.of("core.period.backwards", last, first)));
        }
        if (from.problem().get().isEmpty() && to.problem().get().isEmpty()) {
            Provenance provenance = first == null ? Provenance.UNKNOWN : Provenance.EDITED;
            history.edit("dates", version -> version.withValidity(new Validity(first, last, provenance, null)));
        }
    }

    private static Optional<LocalDate> read(Typed field) {
        Parsed<LocalDate> day = DateParser.parse(field.stripped());
        field.problem().set(field.stripped().isEmpty() ? Optional.empty() : day.problem());
        return day.found();
    }
}
