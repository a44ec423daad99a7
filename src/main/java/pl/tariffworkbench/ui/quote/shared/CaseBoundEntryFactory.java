package pl.tariffworkbench.ui.quote.shared;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** Makes entries whose values go straight into the open case, and follow it when it changes. */
public record CaseBoundEntryFactory(Workbench workbench) {

    /** The keystrokes in one entry are undone together. */
    public <T> TypedEntry<T> of(
            String topic,
            EntryFormat<T> format,
            Function<Case, @Nullable T> read,
            BiFunction<Case, Optional<T>, Case> write) {
        OpenCase openCase = workbench.openCase();
        TypedEntry<T> entry = new TypedEntry<>(
                workbench.preferences().texts(),
                format,
                typed -> openCase.edit(topic, document -> write.apply(document, typed)));
        openCase.value()
                .map(document -> Optional.<T>ofNullable(read.apply(document)))
                .subscribe(entry::show);
        // An unreadable text is in no case, and must not outlast the one that it was typed into.
        openCase.replacements().subscribe(entry::rewrite);
        return entry;
    }

    public TypedEntry<String> text(String topic, Function<Case, String> read, BiFunction<Case, String, Case> write) {
        return of(
                topic,
                EntryFormat.TEXT,
                document -> read.apply(document).isEmpty() ? null : read.apply(document),
                (document, typed) -> write.apply(document, typed.orElse("")));
    }

    /** A number that the kind refuses is marked, and goes no further. */
    public static EntryFormat<BigDecimal> number(NumberFieldKind kind) {
        return EntryFormat.of(
                (typed, texts) -> {
                    Parsed<BigDecimal> read = EntryFormat.NUMBER.parse(typed, texts);
                    return read.found()
                            .flatMap(kind::problemWith)
                            .<Parsed<BigDecimal>>map(Parsed::failure)
                            .orElse(read);
                },
                EntryFormat.NUMBER::format);
    }
}
