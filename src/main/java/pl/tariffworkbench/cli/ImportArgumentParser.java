package pl.tariffworkbench.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.AmbiguousCellAnswers;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.table.RawTable;

/** Reads the arguments that the commands on portfolios and on series share. */
final class ImportArgumentParser {

    private ImportArgumentParser() {}

    /** By its heading, with or without the unit, or else by its letter. */
    static int column(String name, HeadedTable table) throws FileProblem {
        List<String> names = IntStream.range(0, table.headings().size())
                .mapToObj(table::nameOf)
                .toList();
        List<IntFunction<String>> spellings =
                List.of(names::get, RawTable::letterOf, column -> HeadingMatcher.withoutUnit(names.get(column)));
        for (IntFunction<String> spelling : spellings) {
            int[] found = IntStream.range(0, names.size())
                    .filter(column ->
                            HeadingMatcher.fold(spelling.apply(column)).equals(HeadingMatcher.fold(name)))
                    .toArray();
            if (found.length > 1) {
                List<String> letters =
                        IntStream.of(found).mapToObj(RawTable::letterOf).toList();
                throw new FileProblem(Message.of("series.cli.severalColumns", name, letters));
            }
            if (found.length == 1) {
                return found[0];
            }
        }
        throw new FileProblem(Message.of("cli.calc.noColumn", name, LenientNameMatcher.advice(name, names)));
    }

    static AmbiguousCellAnswers conventions(@Nullable String decimalMark, @Nullable String dayOrder)
            throws FileProblem {
        return new AmbiguousCellAnswers(
                constant(AmbiguousCellAnswers.DecimalMark.class, "--decimal", decimalMark),
                constant(AmbiguousCellAnswers.DayOrder.class, "--dates", dayOrder));
    }

    /** Null for an option that was not given. */
    static <E extends Enum<E> & CodedEnum> @Nullable E constant(Class<E> type, String option, @Nullable String code)
            throws FileProblem {
        return code == null
                ? null
                : CodedEnum.find(type, code.toLowerCase(Locale.ROOT))
                        .orElseThrow(() -> notOffered(option, code, CodedEnum.codes(type)));
    }

    static FileProblem notOffered(String option, String given, List<String> offered) {
        return new FileProblem(
                Message.of("core.place.problem", option, Message.of("core.input.notOffered", given, offered)));
    }
}
