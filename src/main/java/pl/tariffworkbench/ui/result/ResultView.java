package pl.tariffworkbench.ui.result;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.ui.controls.MonthlyCostChart;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.controls.WorkingAndNoticesTabs;
import pl.tariffworkbench.ui.picture.PictureView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;

/** Shows an item's headline finding, then its picture or its costs by month, then its lines and notices. */
public final class ResultView extends VBox {

    private static final double LEAST_PICTURE_HEIGHT = 90;
    private static final double LEAST_WORKING_HEIGHT = 140;

    private final HeadlineFindingView headline;
    private final PictureView picture;
    private final AllocationTableView allocation;
    private final MonthlyCostChart months;
    private final OutcomeList lines;
    private final WorkingAndNoticesTabs working;
    private String shownRule = "";

    /** The actions are offered beside each symbol of the working. */
    public ResultView(List<WorkingSymbolAction> actions, ViewContext context) {
        headline = new HeadlineFindingView(context);

        picture = PictureView.amongText(context);
        picture.setMinHeight(LEAST_PICTURE_HEIGHT);

        allocation = new AllocationTableView(context);

        months = new MonthlyCostChart(context);
        // A chart this low would drop a legend beneath it.
        months.setLegendSide(Side.RIGHT);

        lines = withId("lines", new OutcomeList(Item::id, actions, context));
        working = growing(new WorkingAndNoticesTabs(lines, context));
        working.setMinHeight(LEAST_WORKING_HEIGHT);

        setMinSize(0, 0);
        getStyleClass().add("result-view");
        VBox pictures = new VBox(picture, allocation, months);
        context.watch(working.wantsRoom(), wanted -> setShown(pictures, !wanted));
        getChildren().addAll(headline, pictures, working);
        Stream.of(headline, picture, allocation, months).forEach(part -> setShown(part, false));
    }

    public void show(Settlement settlement, Calculator calculator) {
        ResultHeadlineAndPicture summary = ResultHeadlineAndPicture.of(settlement, calculator);
        headline.show(summary.headline(), settlement.outcome());

        Picture content = summary.picture().orElse(null);
        setShown(allocation, content instanceof AllocationTablePicture);
        setShown(picture, content != null && !allocation.isVisible());
        if (content instanceof AllocationTablePicture table) {
            allocation.show(table);
        } else if (content != null) {
            picture.show(summary.picture());
        }
        setShown(months, summary.costs().isPresent());
        summary.costs().ifPresent(months::show);

        working.offerMoreRoom(content != null || months.isVisible());
        working.show(List.of(settlement));
        if (!settlement.item().rule().equals(shownRule)) {
            shownRule = settlement.item().rule();
            lines.unfold(summary.rowToUnfold());
        }
    }
}
