package pl.tariffworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.Rule;

/**
 * Code reaches a rule through its constants, so that a renamed field fails to compile. Class files inline constant
 * strings, so this part of the architecture is checked in the source.
 */
class TypedRuleAccessTest {

    private static final Path SOURCES = Path.of("src/main/java/pl/tariffworkbench");
    private static final List<Rule> RULES = AllRules.registry().rules();

    private static final Pattern LITERAL_NOT_DECLARED = Pattern.compile("(?<!ID = )\"([a-z.-]+)\"");
    private static final Pattern LOOKUP_BY_LITERAL = Pattern.compile("\\.(?:find|has|with|without)\\(\\s*\"(\\w+)\"");
    private static final Pattern SYMBOL_BY_LITERAL = Pattern.compile("\\bsymbol\\(\\s*\"([^\"]+)\"");

    /** The readers of our own files look up those files' fields, some of which share a name with a rule's. */
    private static final List<String> FILE_READERS = List.of("io/cases", "io/tariff", "io/learn", "ui/files");

    @Test
    void aRulesIdIsSpeltOnlyWhereItIsDeclared() throws IOException {
        Set<String> ids = RULES.stream().map(Rule::id).collect(Collectors.toSet());

        assertThat(uses(LITERAL_NOT_DECLARED, ids::contains, List.of())).isEmpty();
    }

    @Test
    void noInputOrResultIsLookedUpByItsSpelling() throws IOException {
        Set<String> names = RULES.stream()
                .flatMap(rule -> Stream.concat(
                        rule.fields().stream().map(Field::name),
                        rule.results().stream().map(Result::name)))
                .collect(Collectors.toSet());

        assertThat(uses(LOOKUP_BY_LITERAL, names::contains, FILE_READERS)).isEmpty();
    }

    /** Dr belongs to a sample version's own formula, so no rule has a constant for it. */
    @Test
    void noTermOfABuiltInRuleIsLookedUpByItsSpelling() throws IOException {
        assertThat(uses(SYMBOL_BY_LITERAL, symbol -> true, List.of()))
                .containsExactly("SampleTariffExercises.java: Dr");
    }

    @Test
    void theScanFindsWhatItLooksFor() throws IOException {
        assertThat(uses(LOOKUP_BY_LITERAL, "items"::equals, List.of())).contains("LessonReader.java: items");
        assertThat(uses(LITERAL_NOT_DECLARED, "learn.net"::equals, List.of()))
                .contains("LessonResultKeys.java: learn.net");
    }

    private static List<String> uses(Pattern pattern, Predicate<String> isWanted, List<String> exempt)
            throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> exempt.stream().map(SOURCES::resolve).noneMatch(file::startsWith))
                    .flatMap(file -> pattern.matcher(read(file))
                            .results()
                            .map(match -> match.group(1))
                            .filter(isWanted)
                            .map(word -> file.getFileName() + ": " + word))
                    .toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
