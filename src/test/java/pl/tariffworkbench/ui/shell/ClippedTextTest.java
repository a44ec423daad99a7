package pl.tariffworkbench.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testfx.util.WaitForAsyncUtils.waitForAsyncFx;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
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
import pl.tariffworkbench.testing.FormulaTariffs;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.state.ScreenId;

/** No text is clipped at the window's default size, on any screen, tab or rule's form, in either language. */
class ClippedTextTest extends Journey {

    private static final long PATIENCE_MILLIS = 120_000;

    /** Each clipped text, with where it was first seen. */
    private final Map<String, String> clipped = new LinkedHashMap<>();

    @Test
    void eachKindOfClippingIsFound() {
        start(Language.ENGLISH);
        act(() -> {
            Label label = new Label("A label with far too little room");
            TextField date = new TextField("21.12.2026");
            Label beyond = NodeFactory.label("Over the edge");
            NodeFactory.keepWidth(label, 60);
            NodeFactory.keepWidth(date, 60);
            beyond.setTranslateX(stage().getScene().getWidth() - 20);
            stage().getScene().setRoot(new VBox(label, date, beyond, new Label("Whole"), new TextField("21.12.2027")));
        });
        look("sample");

        assertThat(clipped.keySet())
                .satisfiesExactly(
                        found -> assertThat(found).contains("too little room"),
                        found -> assertThat(found).contains("21.12.2026"),
                        found -> assertThat(found).contains("Over the edge"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyScreenAndTabFits(Language language) {
        start(language);
        lookAt(List.of(ScreenId.START, ScreenId.TARIFFS, ScreenId.LEARN, ScreenId.CASE), "empty case");

        act(() -> workbench.screen().set(ScreenId.TARIFFS));
        look("library");
        act(lookup("#open-gsp-2018").queryButton()::fire);
        lookAt(List.of(ScreenId.TARIFFS), "editor");

        open(Stream.of("storage.booking", "transit.capacity", "distribution.supply", "network.nomination")
                .map(id -> workbench.exampleOf(AllRules.registry().find(id).orElseThrow(), id.substring(0, 1)))
                .toList());
        lookAt(List.of(ScreenId.QUOTE, ScreenId.WHAT_IF, ScreenId.CASE, ScreenId.COMPARE), "four items");

        for (String sample : List.of("scenarios", "household-bill", "entry-exit")) {
            act(() -> workbench.openCase().replace(FormulaTariffs.sample(sample), Optional.empty()));
            lookAt(List.of(sample.equals("scenarios") ? ScreenId.WHAT_IF : ScreenId.QUOTE), sample);
            act(() -> workbench.screen().set(ScreenId.WHAT_IF));
            look(sample);
        }

        assertNoneClipped();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyRulesFormAndResultFit(Language language) {
        start(language);
        for (Rule rule : AllRules.registry().rules()) {
            open(List.of(workbench.exampleOf(rule, "1")));
            act(() -> workbench.screen().set(ScreenId.WHAT_IF));
            look(rule.id());

            act(() -> Stream.of("#more-fields", "#show-notices")
                    .map(query -> lookup(query).queryButton())
                    .forEach(Button::fire));
            look(rule.id() + ", unfolded, with notices");
            act(lookup("#show-lines").queryButton()::fire);
        }

        assertNoneClipped();
    }

    private void lookAt(List<ScreenId> screens, String state) {
        for (ScreenId screen : screens) {
            act(() -> workbench.screen().set(screen));
            look(state + ", " + screen.code());
            lookAtEveryPage(state + ", " + screen.code(), new HashSet<>());
        }
    }

    /** Opens each tab, each segmented button and each step in view, and those that they bring into view in turn. */
    private void lookAtEveryPage(String where, Set<String> seen) {
        for (Node switcher : waitForAsyncFx(
                PATIENCE_MILLIS,
                () -> lookup((Node node) -> !pagesOf(node).isEmpty() && isInView(node))
                        .<Node>queryAll())) {
            List<Map.Entry<String, Runnable>> pages = pagesOf(switcher);
            if (pages.isEmpty() || !seen.add(pages.get(0).getKey())) {
                continue;
            }
            for (Map.Entry<String, Runnable> page : pages) {
                act(page.getValue());
                look(where + ", " + page.getKey());
                lookAtEveryPage(where + ", " + page.getKey(), seen);
            }
            act(pages.get(0).getValue());
        }
    }

    /** Each page's name, with what opens it. */
    private static List<Map.Entry<String, Runnable>> pagesOf(Node node) {
        if (node instanceof TabPane tabs) {
            return tabs.getTabs().stream()
                    .map(tab -> Map.<String, Runnable>entry(
                            String.valueOf(tab.getText()),
                            () -> tabs.getSelectionModel().select(tab)))
                    .toList();
        }
        List<? extends Node> buttons = node instanceof SegmentedChoice<?> choice
                ? choice.getButtons()
                : node.getStyleClass().contains("stepper") ? ((Parent) node).getChildrenUnmodifiable() : List.of();
        return buttons.stream()
                .filter(ButtonBase.class::isInstance)
                .map(ButtonBase.class::cast)
                .map(button -> Map.<String, Runnable>entry(button.getText(), button::fire))
                .toList();
    }

    private void assertNoneClipped() {
        assertThat(clipped)
                .withFailMessage(() -> clipped.entrySet().stream()
                        .map(found -> found.getValue() + ": " + found.getKey())
                        .collect(Collectors.joining("\n")))
                .isEmpty();
    }

    private void open(List<Item> items) {
        act(() -> workbench.openCase().replace(Case.EMPTY.withItems(items), Optional.empty()));
    }

    private void look(String where) {
        if (!waitForAsyncFx(
                PATIENCE_MILLIS, () -> workbench.desktop().jobs().running().isEmpty())) {
            waitForJobs();
        }
        // Some controls find their height only after a first layout.
        act(ClippedText::inEveryWindow);
        act(() -> ClippedText.inEveryWindow().forEach(text -> clipped.putIfAbsent(text, where)));
    }

    /** As {@code interact}, but with no pause after it, since there are thousands. */
    private static void act(Runnable action) {
        waitForAsyncFx(PATIENCE_MILLIS, action);
    }
}
