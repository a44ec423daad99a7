package pl.tariffworkbench.io.portfolio;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The field, or the part of a nested field, that a column fills.
 *
 * @param path a field's name, then names within it; a row of a list is written {@code [1]}
 */
public record PortfolioColumnTarget(List<String> path, FieldKind<?> kind, Phrase label) {

    static PortfolioColumnTarget of(Field<?> field) {
        return new PortfolioColumnTarget(List.of(field.name()), field.kind(), field.label());
    }

    /** The path as headings and refusals write it: {@code curtailments[1].hours}. */
    public String name() {
        return String.join(".", path).replace(".[", "[");
    }

    boolean isIn(Field<?> field) {
        return path.get(0).equals(field.name());
    }

    /** The fields of this target, which must be a group. */
    List<Field<?>> members() {
        return ((CompositeFieldKind) kind).fields();
    }

    PortfolioColumnTarget member(Field<?> field) {
        return inside(field.name(), field.kind(), Message.of("core.place.within", label, field.label()));
    }

    /** An entry of this target, which must be a map. */
    PortfolioColumnTarget entry(String key) {
        return inside(key, ((MapFieldKind<?, ?>) kind).entry().kind(), Message.of("core.place.within", label, key));
    }

    /** A row of this target, which must be a list. Rows count from 1. */
    PortfolioColumnTarget row(int number) {
        return inside(
                "[" + number + "]", ((ListFieldKind<?>) kind).element(), Message.of("core.place.row", label, number));
    }

    private PortfolioColumnTarget inside(String step, FieldKind<?> innerKind, Phrase innerLabel) {
        return new PortfolioColumnTarget(
                Stream.concat(path.stream(), Stream.of(step)).toList(), innerKind, innerLabel);
    }
}
