package pl.tariffworkbench.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

class HelpTopicTextTest {

    private static final Texts POLISH = new Texts(Language.POLISH);

    /** Reading a page throws if it quotes a text that the program no longer has. */
    @ParameterizedTest
    @EnumSource(HelpTopic.class)
    void bothLanguagesHaveTheSameBlocksAndNameTheSameControls(HelpTopic topic) {
        List<String> english = outline(HelpTopicText.read(topic, Fixtures.ENGLISH));

        assertThat(english).contains("HEADING []").isEqualTo(outline(HelpTopicText.read(topic, POLISH)));
    }

    @Test
    void controlIsNamedAsItsScreenNamesIt() {
        assertThat(HelpTopicText.read(HelpTopic.CASE, POLISH).blocks())
                .flatMap(HelpTopicText.Block::runs)
                .map(HelpTopicText.Run::text)
                .contains(POLISH.get("case.command.add"))
                .noneMatch(text -> text.contains("{"));
    }

    private static List<String> outline(HelpTopicText page) {
        return page.blocks().stream()
                .map(block -> block.style() + " "
                        + block.runs().stream()
                                .flatMap(run -> run.key().stream())
                                .sorted()
                                .toList())
                .toList();
    }
}
