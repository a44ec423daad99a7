package pl.tariffworkbench.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.testing.ClippedText;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.state.ScreenId;

/** No text is clipped at the window's default size, on any screen, tab or rule's form, in either language. */
class ClippedTextTest extends Journey {

    private final Set<String> clipped = new LinkedHashSet<>();

    @Test
    void eachKindOfClippingIsFound() {
        start(Language.ENGLISH);
        interact(() -> {
            Label label = new Label("A label with far too little room");
            TextField date = new TextField("21.12.2026");
            Label beyond = Nodes.label("Over the edge");
            Nodes.keepWidth(label, 60);
            Nodes.keepWidth(date, 60);
            beyond.setTranslateX(stage().getScene().getWidth() - 20);
            stage().getScene().setRoot(new VBox(label, date, beyond, new Label("Whole"), new TextField("21.12.2027")));
        });
        look("sample");

        assertThat(clipped)
                .satisfiesExactly(
                        found -> assertThat(found).contains("too little room"),
                        found -> assertThat(found).contains("21.12.2026"),
                        found -> assertThat(found).contains("Over the edge"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyScreenAndTabFits(Language language) {
        start(language);
        lookAtEveryScreen("empty case");

        open(Stream.of("storage.booking", "transit.capacity", "distribution.supply", "network.nomination")
                .map(id -> workbench.exampleOf(AllRules.book().find(id).orElseThrow(), id.substring(0, 1)))
                .toList());
        lookAtEveryScreen("four items");

        assertThat(clipped).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyRulesFormAndResultFit(Language language) {
        start(language);
        for (Rule rule : AllRules.book().rules()) {
            open(List.of(workbench.exampleOf(rule, "1")));
            interact(() -> workbench.screen().set(ScreenId.WHAT_IF));
            look(rule.id());
        }

        assertThat(clipped).isEmpty();
    }

    private void lookAtEveryScreen(String state) {
        for (ScreenId screen : ScreenId.values()) {
            interact(() -> workbench.screen().set(screen));
            look(state + ", " + screen.code());

            for (TabPane tabs :
                    lookup((Node node) -> node instanceof PageTabs<?>).queryAllAs(TabPane.class)) {
                for (Tab tab : List.copyOf(tabs.getTabs())) {
                    interact(() -> tabs.getSelectionModel().select(tab));
                    look(state + ", " + screen.code() + ", " + tab.getId());
                }
                interact(tabs.getSelectionModel()::selectFirst);
            }
        }
    }

    private void open(List<Item> items) {
        interact(() -> workbench.openCase().replace(Case.EMPTY.withItems(items), Optional.empty()));
    }

    private void look(String where) {
        waitForJobs();
        interact(() -> ClippedText.in(stage().getScene()).forEach(text -> clipped.add(where + ": " + text)));
    }
}
