package pl.tariffworkbench.ui.help;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.text.Texts;

/**
 * One page of the help, from {@code help/TOPIC_LANGUAGE.txt}. Each line is a block: {@code # } begins a heading and
 * {@code - } a list item. A text's key in braces stands for that text, so a page names a button as its screen does.
 */
record HelpTopicText(List<Block> blocks) {

    private static final Pattern KEY = Pattern.compile("\\{([\\w.-]+)}");

    enum Style {
        HEADING("# "),
        LIST_ITEM("- "),
        PARAGRAPH("");

        private final String mark;

        Style(String mark) {
            this.mark = mark;
        }
    }

    record Block(Style style, List<Run> runs) {}

    /** A piece of a block's text. It has a message key if it quotes a label of the user interface. */
    record Run(String text, Optional<String> key) {}

    static HelpTopicText read(HelpTopic topic, Texts texts) {
        String name = "/help/" + topic.code() + "_" + texts.language().tag() + ".txt";
        try (InputStream in = requireNonNull(HelpTopicText.class.getResourceAsStream(name), name)) {
            return new HelpTopicText(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> block(line, texts))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Block block(String line, Texts texts) {
        Style style = Stream.of(Style.values())
                .filter(candidate -> line.startsWith(candidate.mark))
                .findFirst()
                .orElseThrow();

        List<Run> runs = new ArrayList<>();
        int end = style.mark.length();
        Matcher key = KEY.matcher(line);
        while (key.find()) {
            runs.add(new Run(line.substring(end, key.start()), Optional.empty()));
            runs.add(new Run(texts.get(key.group(1)), Optional.of(key.group(1))));
            end = key.end();
        }
        runs.add(new Run(line.substring(end), Optional.empty()));
        return new Block(style, List.copyOf(runs));
    }
}
