package pl.tariffworkbench.text.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * Parses and writes a list as one line of text: {@code 10 × 420; 300; 280}, where {@code 10 × 420} is ten entries of
 * 420.
 */
final class OneLineListFormat {

    private static final int SHORTEST_RUN = 3;
    private static final Pattern SEPARATOR = Pattern.compile("[;\\t\\n]");
    private static final Pattern RUN = Pattern.compile("([1-9]\\d{0,3}) *[×xX*] *(.+)");
    /** Numbers set apart by spaces or commas, which would otherwise be read as the thousands of one number. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\d,? +\\d|,\\d+,");

    private OneLineListFormat() {}

    /** Names may be set apart by commas too, unless a comma belongs to a known name. */
    static List<String> names(String typed, Predicate<String> isKnown) {
        return SEPARATOR
                .splitAsStream(typed)
                .flatMap(part -> isKnown.test(part) ? Stream.of(part) : Arrays.stream(part.split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Parses a list. A blank entry is refused, since every later entry would move up a place. */
    static Parsed<Value> parse(String typed, Function<String, Parsed<Value>> element, boolean ofNumbers) {
        List<String> parts = SEPARATOR.splitAsStream(typed.stripTrailing()).toList();
        if (ofNumbers
                && parts.size() == 1
                && RUN_TOGETHER.matcher(typed).find()
                && !RUN.matcher(typed.strip()).matches()) {
            return Parsed.failure(Message.of("form.typed.needsSemicolons"));
        }
        List<Value> values = new ArrayList<>();
        for (String part : parts) {
            if (part.isBlank()) {
                return Parsed.failure(Message.of("form.typed.gap", values.size() + 1));
            }
            Matcher run = RUN.matcher(part.strip());
            boolean repeated = ofNumbers && run.matches();
            Parsed<Value> parsed = element.apply(repeated ? run.group(2) : part);
            if (parsed.found().isEmpty()) {
                return parsed;
            }
            int times = repeated ? Integer.parseInt(run.group(1)) : 1;
            values.addAll(Collections.nCopies(times, parsed.found().get()));
            if (values.size() > InputSanityLimits.ROWS) {
                return Parsed.failure(Message.of("core.limit.rows", InputSanityLimits.ROWS));
            }
        }
        return Parsed.of(Value.of(values));
    }

    static String write(List<Value> values, Function<Value, String> element) {
        List<String> parts = new ArrayList<>();
        for (List<Value> run : Lists.runs(values, (equal, next) -> equal.get(0).equals(next))) {
            String text = element.apply(run.get(0));
            if (run.get(0) instanceof Value.Numeric && run.size() >= SHORTEST_RUN) {
                parts.add(run.size() + " × " + text);
            } else {
                parts.addAll(Collections.nCopies(run.size(), text));
            }
        }
        return String.join("; ", parts);
    }
}
