package pl.tariffworkbench.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;

/** Cuts or breaks texts that may be of any length. */
public final class TextShortener {

    private TextShortener() {}

    /** The text if it has at most so many characters; otherwise that many and an ellipsis. No character is split. */
    public static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }

    /** A text that is longer than one line may be is broken at the space nearest its middle. */
    public static String inTwoLines(String text, int longestLine) {
        if (text.length() <= longestLine) {
            return text;
        }
        return IntStream.range(0, text.length())
                .filter(index -> text.charAt(index) == ' ')
                .boxed()
                .min(Comparator.comparingInt(space -> Math.abs(2 * space - text.length())))
                .map(space -> text.substring(0, space) + "\n" + text.substring(space + 1))
                .orElse(text);
    }

    /** The first {@code most} notes, followed by one that says how many more there are. */
    public static List<Message> firstNotes(List<Message> notes, int most) {
        return notes.size() <= most
                ? notes
                : Lists.plus(notes.subList(0, most), Message.of("what-if.sweep.more", notes.size() - most));
    }
}
