package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;

import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.form.FormView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A lesson's live inputs. */
final class LessonInputsPanel extends VBox {
    private static final double WIDTH = 380;

    private final LessonViewModel model;
    private final ViewContext context;
    private ViewContext formsContext;

    private LessonInputsPanel(LessonViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        this.formsContext = context.child();

        context.watch(model.forms(), current -> {
            formsContext.end();
            formsContext = context.child();
            getChildren().setAll(current.stream().map(this::draw).toList());
        });
    }

    /** The forms, under any other nodes that scroll with them. */
    static ScrollPane scrolling(LessonViewModel model, ViewContext context, Node... above) {
        VBox content = column(above);
        content.getChildren().add(new LessonInputsPanel(model, context));
        ScrollPane pane = NodeFactory.scrolling(content);
        keepWidth(pane, WIDTH);
        return pane;
    }

    /** A form that is not for every item says which it is for. */
    private Node draw(LessonFormBinding form) {
        CalculatedLesson run = model.slide().getValue().run();
        VBox box = new VBox(4, new FormView(form.model(), formsContext));
        if (form.inputs().items().size() < run.items().size()) {
            String names = run.items().stream()
                    .filter(item -> form.inputs().items().contains(item.id()))
                    .map(item -> context.text(run.nameOf(item)))
                    .collect(Collectors.joining(" · "));
            box.getChildren().add(0, paragraph(names, "form-owner"));
        }
        return box;
    }
}
