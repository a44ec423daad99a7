package pl.tariffworkbench.ui.repricing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.controls.ToolWindow;
import pl.tariffworkbench.ui.controls.WorkingAndNoticesTabs;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** Shows an item's workings side by side, in a window beside the list that it was chosen from. */
public final class WorkingsComparisonWindow {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 600;

    private WorkingsComparisonWindow() {}

    /** Opens the window whenever the model has workings. Call it once for a model. */
    public static void follow(WorkingsComparisonViewModel model, Workbench workbench, DocumentLinks documents) {
        ToolWindow window = new ToolWindow(
                        workbench, Message.of("mapping.workings"), WIDTH, HEIGHT, context -> content(model, context))
                .openingIn(documents);
        model.shown().subscribe((before, workings) -> workings.ifPresent(found -> window.show()));
    }

    /** Lets a double click or Enter open a row, and returns a button that opens the selected one. */
    public static <R> Button openRowsOf(TableView<R> table, Consumer<R> open, ViewContext context) {
        CellFactories.openRows(table, open);
        Runnable openSelected = () -> CellFactories.selectedIn(table).ifPresent(open);
        Button button =
                button("open-workings", context.text("mapping.workings"), Feather.COLUMNS, openSelected, Styles.SMALL);
        button.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return button;
    }

    private static Parent content(WorkingsComparisonViewModel model, ViewContext context) {
        VBox root = withId("workings", styled(column(), "page"));
        ViewContext sidesContext = context.child();
        context.watchPresent(model.shown(), workings -> {
            sidesContext.end();
            Label name = paragraph(context.text(workings.name()), Styles.TITLE_3);
            Label remarks = hint("");
            showText(remarks, context.texts().join(" ", workings.remarks()));
            Node[] sides = workings.sides().stream()
                    .map(side -> side(side, sidesContext))
                    .toArray(Node[]::new);
            root.getChildren().setAll(name, remarks, growing(evenly(sides)));
        });
        return root;
    }

    private static Node side(WorkingsComparisonViewModel.Side side, ViewContext context) {
        Outcome outcome = side.settlement().outcome();
        CaptionedAmount net = new CaptionedAmount("workings-net", Styles.TITLE_4);
        net.show(
                context.text(side.title()),
                outcome.whyRefused().isPresent()
                        ? context.text("study.refusedShort")
                        : context.texts().money(outcome.net()));
        WorkingAndNoticesTabs working =
                new WorkingAndNoticesTabs(new OutcomeList(Item::id, List.of(), context), context);
        working.show(List.of(side.settlement()));
        VBox box = new VBox(GAP / 2.0, net, growing(working));
        box.setMinWidth(0);
        return box;
    }
}
