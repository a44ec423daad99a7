package pl.tariffworkbench.io.portfolio;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Kind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The place in an item that a column fills.
 *
 * @param path a field's name, then names within it; a row of a list is written {@code [1]}
 */
public record ColumnTarget(List<String> path, Kind<?> kind, Phrase label) {

    static ColumnTarget of(Field<?> field) {
        return new ColumnTarget(List.of(field.name()), field.kind(), field.label());
    }

    /** As a heading and a refusal write it: {@code curtailments[1].hours}. */
    public String name() {
        return String.join(".", path).replace(".[", "[");
    }

    boolean isIn(Field<?> field) {
        return path.get(0).equals(field.name());
    }

    ColumnTarget member(Field<?> field) {
        return inside(field.name(), field.kind(), Message.of("core.place.within", label, field.label()));
    }

    ColumnTarget entry(String key, Kind<?> entryKind) {
        return inside(key, entryKind, Message.of("core.place.within", label, key));
    }

    ColumnTarget row(int number, Kind<?> rowKind) {
        return inside("[" + number + "]", rowKind, Message.of("core.place.row", label, number));
    }

    private ColumnTarget inside(String step, Kind<?> innerKind, Phrase innerLabel) {
        return new ColumnTarget(Stream.concat(path.stream(), Stream.of(step)).toList(), innerKind, innerLabel);
    }
}
