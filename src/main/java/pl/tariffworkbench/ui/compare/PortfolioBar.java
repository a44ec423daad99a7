package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.repricing.RepricingMappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Whose amounts the tabs show. The user's own portfolio comes first, and the made-up customers are named as such. */
final class PortfolioBar extends HBox {

    PortfolioBar(ImpactViewModel model, Runnable importPortfolio, ViewContext context) {
        super(GAP / 2.0);
        setAlignment(Pos.CENTER_LEFT);
        SegmentedChoice<ImpactViewModel.Source> source = new SegmentedChoice<>(
                each -> "source-" + each.code(),
                each -> each == ImpactViewModel.Source.TYPICAL
                        ? context.text("compare.source.typical")
                        : context.text(
                                "compare.source.open-case",
                                model.caseSize().getValue().intValue()),
                model::chooseSource);
        Button load = button("compare-import", context.text("compare.import"), Feather.UPLOAD, importPortfolio);
        Runnable show = () -> {
            boolean examples = model.source().getValue() == ImpactViewModel.Source.TYPICAL;
            source.show(List.of(ImpactViewModel.Source.values()), model.source().getValue());
            source.disable(each -> each == ImpactViewModel.Source.OPEN_CASE
                    && model.caseSize().getValue().intValue() == 0);
            load.getStyleClass().remove(Styles.ACCENT);
            if (examples) {
                load.getStyleClass().add(Styles.ACCENT);
            }
        };
        context.watch(model.source(), chosen -> show.run());
        context.watch(model.caseSize(), size -> show.run());
        getChildren().addAll(source, load, new RepricingMappingButton(model.mapping(), context));
    }
}
