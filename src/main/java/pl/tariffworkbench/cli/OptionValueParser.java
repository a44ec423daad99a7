package pl.tariffworkbench.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** Reads what is typed after an option: a number, a name, a table's column or the answer to an import question. */
final class OptionValueParser {

    private OptionValueParser() {}

    /** A number as a person types it, with either decimal mark and with spaces between thousands. */
    static BigDecimal number(String option, String typed, NumberFieldKind kind) throws FileProblem {
        Parsed<BigDecimal> parsed = new NumberParser(".").parse(typed.replaceFirst("\\s*(zł|%)$", ""));
        Optional<Message> problem = parsed.problem().or(() -> parsed.found().flatMap(kind::problemWith));
        if (problem.isPresent()) {
            throw new FileProblem(Message.of("core.place.problem", option, problem.get()));
        }
        return parsed.found().orElseThrow();
    }

    /** Finds a typed name among the known ones, ignoring letter case and spaces, and returns its known spelling. */
    static String name(String option, String name, List<String> names) throws FileProblem {
        return names.stream()
                .filter(each -> LenientNameMatcher.same(each, name))
                .findFirst()
                .orElseThrow(() -> new FileProblem(Message.of(
                        "compare.cli.unknownName", option, Value.of(name), LenientNameMatcher.advice(name, names))));
    }

    /** The index of the column that a name gives: its heading, with or without the unit, or its letter. */
    static int column(String name, HeadedTable table) throws FileProblem {
        String wanted = HeadingAndUnitNormalizer.fold(name);
        List<String> names = IntStream.range(0, table.headings().size())
                .mapToObj(table::nameOf)
                .toList();
        List<IntFunction<String>> spellings = List.of(
                names::get, RawTable::letterOf, column -> HeadingAndUnitNormalizer.withoutUnit(names.get(column)));
        for (IntFunction<String> spelling : spellings) {
            List<Integer> found = Lists.indexes(
                    names.size(),
                    column -> HeadingAndUnitNormalizer.fold(spelling.apply(column))
                            .equals(wanted));
            if (found.size() > 1) {
                List<String> letters = found.stream().map(RawTable::letterOf).toList();
                throw new FileProblem(Message.of("series.cli.severalColumns", name, letters));
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new FileProblem(Message.of("cli.calc.noColumn", name, LenientNameMatcher.advice(name, names)));
    }

    static ImportAnswers formatAnswers(@Nullable String decimalMark, @Nullable String dayOrder) throws FileProblem {
        ImportAnswers answers = withAnswer(ImportAnswers.NONE, ImportQuestion.DECIMAL_MARK, decimalMark);
        return withAnswer(answers, ImportQuestion.DAY_ORDER, dayOrder);
    }

    /** Adds the answer that a question's option was given. The code is null for an option that was not given. */
    static <T extends Enum<T> & CodedEnum> ImportAnswers withAnswer(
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
