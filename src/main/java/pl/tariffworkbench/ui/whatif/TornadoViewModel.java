package pl.tariffworkbench.ui.whatif;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.Workbench;

/** The state of the tornado tab: the swing, and the analysis of the selected variant. */
final class TornadoViewModel {
    private static final List<Integer> USUAL_SWINGS = List.of(1, 5, 10, 20, 50);

    private final Workbench workbench;
    private final IntConsumer save;
    private final CachedBackgroundResult<Question, TornadoAnalysis> tornado;
    private final ObjectProperty<Integer> swing = new SimpleObjectProperty<>(WhatIfStudy.NONE.swing());

    private record Question(PricedVariant variant, int swing) {}

    TornadoViewModel(Workbench workbench, IntConsumer save) {
        this.workbench = workbench;
        this.save = save;
        tornado = new CachedBackgroundResult<>(workbench.jobs(), Message.of("what-if.job.tornado"));
    }

    void show(PricedVariant variant, int newSwing) {
        Calculator calculator = workbench.calculator();
        swing.set(newSwing);
        tornado.ask(
                new Question(variant, newSwing),
                progress -> TornadoAnalysis.of(variant, newSwing, calculator, progress));
    }

    /** Its answer is empty if the variant is refused, or its outcome holds no number. */
    CachedBackgroundResult<?, TornadoAnalysis> job() {
        return tornado;
    }

    ObservableValue<Integer> swing() {
        return swing;
    }

    List<Integer> swings() {
        return Lists.plus(USUAL_SWINGS, swing.get()).stream()
                .distinct()
                .sorted()
                .toList();
    }

    void chooseSwing(int percent) {
        save.accept(percent);
    }
}
