package pl.tariffworkbench.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;

/**
 * Reads JSON with every number exact. A null counts as a field left out. Files are edited by hand, so it also takes
 * comments, trailing commas, single quotes, names without quotes and a plus before a number.
 */
public final class JsonReader {

    /** Converts a file's parsed JSON to a {@code T}. */
    @FunctionalInterface
    public interface Format<T> {
        T read(Value json) throws FileProblem;
    }

    private static final int DEEPEST_NESTING = 32;
    private static final int QUOTED_LETTERS = 24;

    /** Room for the largest portfolio that can be imported. */
    private static final int MOST_VALUES = 3_000_000;

    private static final int MOST_SHARED_TEXTS = 10_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .build())
            .build();

    private final String text;
    private final JsonParser parser;

    /** Rules, groups and dates repeat from item to item, so each is kept once. */
    private final Map<String, Value> sharedTexts = new HashMap<>();

    private int valuesRead;

    private JsonReader(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    /** Parses a file and converts it. Any problem names the file. */
    public static <T> T read(Path file, Format<T> format) throws FileProblem {
        try {
            return format.read(read(file));
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    public static Value read(Path file) throws FileProblem {
        String text = TextFile.read(file);
        if (text.startsWith("%PDF-")) {
            throw new FileProblem(Message.of("document.problem.notJson"));
        }
        return parse(text);
    }

    public static Value parse(String text) throws FileProblem {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(text, parser).document();
        } catch (OutOfMemoryError e) {
            // What was read so far is garbage by now, so it is safe to go on.
            throw new FileProblem(Message.of("file.outOfMemory"), e);
        } catch (IOException e) {
            throw new UncheckedIOException("Reading from memory failed", e);
        }
    }

    /** Whether the value, once written, could be read again. */
    public static boolean canRead(Value value) {
        return valuesIn(value) <= MOST_VALUES;
    }

    private static long valuesIn(Value value) {
        Collection<Value> members = value instanceof Value.Entries entries
                ? entries.byName().values()
                : value instanceof Value.Sequence sequence ? sequence.values() : List.of();
        long count = 1;
        for (Value member : members) {
            count += valuesIn(member);
        }
        return count;
    }

    private Value document() throws IOException, FileProblem {
        try {
            if (parser.nextToken() == null) {
                throw new FileProblem(Message.of("file.empty"));
            }
            Value value = value();
            if (parser.nextToken() != null) {
                throw problemAt(parser.currentTokenLocation(), Message.of("file.json.afterEnd"));
            }
            return value;
        } catch (JsonEOFException e) {
            throw problemAt(parser.currentLocation(), Message.of("file.json.cutShort"));
        } catch (StreamConstraintsException | NumberFormatException e) {
            throw problemAt(parser.currentLocation(), Message.of("file.json.beyondLimits", DEEPEST_NESTING));
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw problemAt(location, Message.of("file.json.broken", textAround(location)));
        }
    }

    private Value value() throws IOException, FileProblem {
        if (++valuesRead > MOST_VALUES) {
            throw new FileProblem(Message.of("file.json.tooManyValues", MOST_VALUES));
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> shared(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Value.of(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> Value.of(parser.getBooleanValue());
            default -> throw problemAt(parser.currentTokenLocation(), Message.of("file.json.null"));
        };
    }

    private Value shared(String given) {
        if (sharedTexts.size() == MOST_SHARED_TEXTS) {
            sharedTexts.clear();
        }
        return sharedTexts.computeIfAbsent(given, Value::of);
    }

    private Value object() throws IOException, FileProblem {
        Map<String, Value> entries = new LinkedHashMap<>();
        Set<String> nulls = new HashSet<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (entries.containsKey(name) || nulls.contains(name)) {
                throw problemAt(parser.currentTokenLocation(), Message.of("file.json.twice", name));
            }
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                entries.put(name, value());
            } else {
                nulls.add(name);
            }
        }
        return new Value.Entries(entries);
    }

    private Value array() throws IOException, FileProblem {
        List<Value> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(value());
        }
        return Value.of(values);
    }

    private String textAround(JsonLocation location) {
        int at = (int) Math.min(text.length(), Math.max(0, location.getCharOffset()));
        return text.substring(Math.max(0, at - QUOTED_LETTERS), Math.min(text.length(), at + QUOTED_LETTERS))
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }

    private static FileProblem problemAt(JsonLocation location, Message problem) {
        return new FileProblem(Message.of(
                "file.json.at", String.valueOf(location.getLineNr()), String.valueOf(location.getColumnNr()), problem));
    }
}
