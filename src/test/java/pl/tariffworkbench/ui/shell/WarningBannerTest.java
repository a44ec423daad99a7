package pl.tariffworkbench.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class WarningBannerTest extends Journey {

    @Test
    void aWarningComesIntoViewAndCanBeDismissed() {
        start(Language.POLISH);
        Message warning = Message.of("shell.open.oneAtATime", "lekcja.twlesson, ".repeat(20));

        interact(() -> workbench.warnings().accept(warning));
        Region banner = lookup(".banner").query();
        waitUntil(() -> banner.getHeight() > 20
                && isWhollyIn(banner, lookup(".banner .pane").query()));
        assertNothingClipped();

        assertThat(allShown(".banner")).contains("lekcja.twlesson");
        interact(lookup("#dismiss-warning").queryButton()::fire);
        assertThat(lookup(".banner").tryQuery()).isEmpty();
    }

    private static boolean isWhollyIn(Node outer, Node inner) {
        return outer.localToScene(outer.getLayoutBounds()).contains(inner.localToScene(inner.getLayoutBounds()));
    }
}
