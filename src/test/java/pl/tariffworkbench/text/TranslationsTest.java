package pl.tariffworkbench.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** Holds the two languages together, and both to the source. */
class TranslationsTest {

    private static final Path TEXTS = Path.of("src/main/resources/texts");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");
    private static final Pattern LITERAL = Pattern.compile("(?:\"|\\$\\{bundle:)([a-z][a-z-]*\\.[\\w.-]*)[\"}]");

    private static final Map<String, String> ENGLISH = load("en");
    private static final Map<String, String> POLISH = load("pl");
    private static final Set<String> LITERALS = literalsInSource();

    @Test
    void bothLanguagesHaveTheSameKeysAndArguments() {
        assertThat(POLISH.keySet()).isEqualTo(ENGLISH.keySet());
        ENGLISH.forEach((key, text) ->
                assertThat(matches(ARGUMENT, POLISH.get(key))).as(key).isEqualTo(matches(ARGUMENT, text)));
    }

    @Test
    void everyKeyInTheSourceHasAText() {
        Set<String> areas =
                ENGLISH.keySet().stream().map(TranslationsTest::areaOf).collect(Collectors.toSet());

        assertThat(LITERALS.stream()
                        .filter(literal -> areas.contains(areaOf(literal))
                                && !literal.matches(".*\\.(json|css|png|xlsx|csv|pdf|log)"))
                        .filter(literal -> !ENGLISH.containsKey(literal) && !isPrefixOfSomeKey(literal)))
                .isEmpty();
    }

    /** A key built at run time counts as used if the source holds its prefix, up to and including the last dot. */
    @Test
    void everyTextIsUsed() {
        Set<String> used = new HashSet<>(LITERALS);
        phrasesOfRules().forEach(message -> used.add(message.key()));

        assertThat(ENGLISH.keySet().stream()
                        .filter(key ->
                                !used.contains(key) && !used.contains(key.substring(0, key.lastIndexOf('.') + 1)))
                        .filter(key ->
                                !(key.endsWith(".help") && used.contains(key.substring(0, key.lastIndexOf('.'))))))
                .isEmpty();
    }

    @Test
    void everyRuleFieldAndChoiceHasItsTexts() {
        assertThat(phrasesOfRules().stream().map(Message::key).filter(key -> !ENGLISH.containsKey(key)))
                .isEmpty();
    }

    private static List<Message> phrasesOfRules() {
        List<Message> found = new ArrayList<>();
        for (Rule rule : AllRules.registry().rules()) {
            found.add(rule.title());
            found.add(rule.summary());
            for (TariffVersion version : Fixtures.LIBRARY.versions()) {
                if (rule.families().contains(version.family())) {
                    Inputs nothing = Inputs.of(Value.Entries.EMPTY, version);
                    rule.fields().forEach(field -> collect(field, nothing, found));
                }
            }
        }
        return found;
    }

    private static void collect(Field<?> field, Inputs inputs, List<Message> found) {
        found.add(field.label());
        found.add(field.help());
        collect(field.kind(), inputs, found);
    }

    private static void collect(FieldKind<?> kind, Inputs inputs, List<Message> found) {
        if (kind instanceof ListFieldKind<?> list) {
            collect(list.element(), inputs, found);
        } else if (kind instanceof CompositeFieldKind group) {
            group.fields().forEach(field -> collect(field, inputs, found));
        } else if (kind instanceof MapFieldKind<?, ?> map) {
            collect(map.key(), inputs, found);
            collect(map.entry(), inputs, found);
        } else if (kind instanceof ChoiceFieldKind<?> choice) {
            choice.choices().apply(inputs).stream()
                    .map(Choice::label)
                    .filter(Message.class::isInstance)
                    .map(Message.class::cast)
                    .forEach(found::add);
        }
    }

    private static boolean isPrefixOfSomeKey(String literal) {
        String prefix = literal.endsWith(".") ? literal : literal + ".";
        boolean meantAsPrefix =
                literal.endsWith(".") || AllRules.registry().ids().contains(literal);
        return meantAsPrefix && ENGLISH.keySet().stream().anyMatch(key -> key.startsWith(prefix));
    }

    private static String areaOf(String key) {
        return key.substring(0, key.indexOf('.'));
    }

    private static Set<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static Set<String> literalsInSource() {
        return matches(LITERAL, contents(Path.of("src/main/java"), ".java"));
    }

    private static Map<String, String> load(String language) {
        Properties texts = new Properties();
        try {
            texts.load(new StringReader(contents(TEXTS, "_" + language + ".properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, texts::getProperty));
    }

    private static String contents(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            StringBuilder all = new StringBuilder();
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                all.append(Files.readString(file)).append('\n');
            }
            return all.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
