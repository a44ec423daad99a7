package pl.tariffworkbench.ui.quote;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Slider;
import pl.tariffworkbench.domain.storage.FlexibleCapacityRange;

/** A slider that picks one capacity within its flexible range. It reports the user's moves only. */
final class FlexibleCapacitySlider extends Slider {

    private static final int KEY_STEPS = 20;

    private boolean showing;

    FlexibleCapacitySlider(DoubleConsumer whenMoved) {
        getStyleClass().add(Styles.SMALL);
        valueProperty().addListener((property, before, position) -> {
            if (!showing) {
                whenMoved.accept(position.doubleValue());
            }
        });
    }

    void show(FlexibleCapacityRange range, BigDecimal capacity) {
        showing = true;
        setMin(range.least().approximate().doubleValue());
        setMax(range.most().approximate().doubleValue());
        setBlockIncrement((getMax() - getMin()) / KEY_STEPS);
        setValue(capacity.doubleValue());
        showing = false;
    }
}
