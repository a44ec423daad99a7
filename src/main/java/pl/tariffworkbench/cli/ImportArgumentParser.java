package pl.tariffworkbench.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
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

    static ImportAnswers formatAnswers(@Nullable String decimalMark, @Nullable String dayOrder) throws FileProblem {
        ImportAnswers answers = with(ImportAnswers.NONE, ImportQuestion.DECIMAL_MARK, decimalMark);
        return with(answers, ImportQuestion.DAY_ORDER, dayOrder);
    }

    /** Adds the answer that a question's option was given. The code is null for an option that was not given. */
    static <T extends Enum<T> & CodedEnum> ImportAnswers with(
            ImportAnswers answers, ImportQuestion<T> question, @Nullable String code) throws FileProblem {
        if (code == null) {
            return answers;
        }
        T value = CodedEnum.find(question.type(), code.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> notOffered("--" + question.code(), code, CodedEnum.codes(question.type())));
        return answers.with(question, value);
    }

    static FileProblem notOffered(String option, String given, List<String> offered) {
        return new FileProblem(
                Message.of("core.place.problem", option, Message.of("core.input.notOffered", given, offered)));
    }
}
