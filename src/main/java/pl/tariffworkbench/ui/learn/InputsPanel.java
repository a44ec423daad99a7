package pl.tariffworkbench.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.LessonRun;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.form.FormView;

/** A lesson's ready-made variants, and its live inputs. */
final class InputsPanel extends VBox {
    private static final double WIDTH = 380;

    private final LessonViewModel model;
    private final ViewContext context;
    private ViewContext formsContext;

    private InputsPanel(LessonViewModel model, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.context = context;
        this.formsContext = context.child();
        VBox forms = Nodes.column();
        getChildren().addAll(variants(model, false, context), forms);
        context.watch(model.forms(), current -> {
            formsContext.end();
            formsContext = context.child();
            forms.getChildren().setAll(current.stream().map(this::draw).toList());
        });
    }

    static ScrollPane scrolling(LessonViewModel model, ViewContext context) {
        ScrollPane pane = Nodes.scrolling(new InputsPanel(model, context));
        Nodes.keepWidth(pane, WIDTH);
        return pane;
    }

    /** A button for the lesson's own inputs and one for each variant. Numbered ones show the keys that choose them. */
    static FlowPane variants(LessonViewModel model, boolean numbered, ViewContext context) {
        FlowPane buttons = Nodes.styled(new FlowPane(), "variants");
        Map<Button, Optional<LessonVariant>> choices = new LinkedHashMap<>();
        context.watch(model.slide(), slide -> {
            List<Optional<LessonVariant>> offered = Stream.concat(
                            Stream.of(Optional.<LessonVariant>empty()),
                            slide.run().lesson().variants().stream().map(Optional::of))
                    .toList();
            if (!offered.equals(List.copyOf(choices.values()))) {
                choices.clear();
                for (Optional<LessonVariant> variant : offered) {
                    String title =
                            variant.map(found -> context.text(found.title())).orElse(context.text("learn.variant.own"));
                    String text = numbered ? choices.size() + "  " + title : title;
                    Button button = Nodes.button(
                            "variant-" + choices.size(), text, () -> model.choose(variant), Styles.SMALL, "variant");
                    button.setFocusTraversable(!numbered);
                    choices.put(button, variant);
                }
                buttons.getChildren().setAll(choices.keySet());
            }
            choices.forEach(
                    (button, variant) -> button.pseudoClassStateChanged(Nodes.SELECTED, model.isChosen(variant)));
        });
        return buttons;
    }

    /** A form that is not for every item says which it is for. */
    private Node draw(LiveForm form) {
        LessonRun run = model.slide().getValue().run();
        VBox box = new VBox(4, new FormView(form.model(), formsContext));
        if (form.inputs().items().size() < run.settlements().size()) {
            String names = run.settlements().stream()
                    .map(Settlement::item)
                    .filter(item -> form.inputs().items().contains(item.id()))
                    .map(item -> context.text(run.nameOf(item)))
                    .collect(Collectors.joining(" · "));
            box.getChildren().add(0, Nodes.paragraph(names, "form-owner"));
        }
        return box;
    }
}
