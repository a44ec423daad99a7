package pl.tariffworkbench.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Map;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Value;

/** Writes JSON for people and for version control: whatever fits on a line stays on one. */
public final class JsonWriter {

    private static final int LINE_WIDTH = 200;
    private static final String INDENT = "  ";

    private JsonWriter() {}

    /** A whole file, with its final line break. */
    public static String document(Value value) {
        StringBuilder out = new StringBuilder();
        spread(value, "", out);
        return out.append('\n').toString();
    }

    public static String oneLine(Value value) {
        StringBuilder out = new StringBuilder();
        inline(value, out, Integer.MAX_VALUE);
        return out.toString();
    }

    private static void write(Value value, String indent, StringBuilder out) {
        int start = out.length();
        inline(value, out, start + LINE_WIDTH);
        if (out.length() > start + LINE_WIDTH) {
            out.setLength(start);
            spread(value, indent, out);
        }
    }

    private static void spread(Value value, String indent, StringBuilder out) {
        String deeper = indent + INDENT;
        members(value, "\n" + deeper, ",\n" + deeper, "\n" + indent, out, member -> write(member, deeper, out));
    }

    /** Stops writing members once the text is past the limit, since it will be thrown away. */
    private static void inline(Value value, StringBuilder out, int limit) {
        if (out.length() <= limit) {
            members(value, "", ", ", "", out, member -> inline(member, out, limit));
        }
    }

    private static void members(
            Value value,
            String opening,
            String between,
            String closing,
            StringBuilder out,
            Consumer<Value> writeMember) {
        String separator = opening;
        if (value instanceof Value.Entries entries) {
            out.append('{');
            for (Map.Entry<String, Value> entry : entries.byName().entrySet()) {
                out.append(separator).append(quoted(entry.getKey())).append(": ");
                writeMember.accept(entry.getValue());
                separator = between;
            }
            out.append(closing).append('}');
        } else if (value instanceof Value.Sequence sequence) {
            out.append('[');
            for (Value member : sequence.values()) {
                out.append(separator);
                writeMember.accept(member);
                separator = between;
            }
            out.append(closing).append(']');
        } else {
            out.append(scalar(value));
        }
    }

    private static String scalar(Value value) {
        if (value instanceof Value.Numeric numeric) {
            // A refused number such as 1e999999999 is saved as it came, never expanded.
            return InputSanityLimits.allow(numeric.number())
                    ? numeric.number().toPlainString()
                    : numeric.number().toString();
        }
        return value instanceof Value.Text text ? quoted(text.text()) : String.valueOf(((Value.Flag) value).flag());
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
