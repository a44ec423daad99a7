package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.compare.PortfolioImpactViewModel.Source;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.repricing.RepricingMappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Chooses whether a comparison prices the open case or the example customers, with buttons to import a portfolio and to
 * map its items.
 */
final class PortfolioChoiceBar extends HBox {

    PortfolioChoiceBar(PortfolioImpactViewModel model, Runnable importPortfolio, ViewContext context) {
        super(GAP / 2.0);
        setAlignment(Pos.CENTER_LEFT);
        ObservableValue<Number> caseSize = model.caseSize();
        SegmentedChoice<Source> source = new SegmentedChoice<>(
                each -> "source-" + each.code(),
                each -> each == Source.TYPICAL
                        ? context.text("compare.source.typical")
                        : context.text("compare.source.open-case", caseSize.getValue()),
                model::chooseSource);
        Button load = button("compare-import", context.text("compare.import"), Feather.UPLOAD, importPortfolio);
        context.watchAll(List.of(model.source(), caseSize), () -> {
            source.show(List.of(Source.values()), model.source().getValue());
            source.disable(
                    each -> each == Source.OPEN_CASE && caseSize.getValue().intValue() == 0);
            setStyleClass(load, Styles.ACCENT, model.source().getValue() == Source.TYPICAL);
        });
        getChildren().addAll(source, load, new RepricingMappingButton(model.mapping(), context));
    }
}
