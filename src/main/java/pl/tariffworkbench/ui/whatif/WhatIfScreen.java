package pl.tariffworkbench.ui.whatif;

import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.ItemCaseOrGoalSeekMode;
import pl.tariffworkbench.ui.whatif.shared.WhatIfModeFrame;
import pl.tariffworkbench.ui.whatif.wholecase.CaseWhatIfView;
import pl.tariffworkbench.ui.whatif.wholecase.CaseWhatIfViewModel;
import pl.tariffworkbench.ui.whatif.wholecase.RevenueGoalSeekView;
import pl.tariffworkbench.ui.whatif.wholecase.RevenueGoalSeekViewModel;

/** The What-if screen. Each mode's view-model is made when the mode is first chosen. */
public final class WhatIfScreen implements Screen {
    private final Runnable importPortfolio;
    private final ObjectProperty<ItemCaseOrGoalSeekMode> mode = new SimpleObjectProperty<>(ItemCaseOrGoalSeekMode.ITEM);
    private final Lazy<ItemWhatIfViewModel> item;
    private final Lazy<ItemGoalSeekViewModel> itemGoalSeek;
    private final Lazy<CaseWhatIfViewModel> wholeCase;
    private final Lazy<RevenueGoalSeekViewModel> revenueGoalSeek;

    /** {@code compare} shows an old version and a new one on the Compare screen. */
    public WhatIfScreen(
            Workbench workbench,
            DocumentLinks documents,
            Runnable importSeries,
            Runnable importPortfolio,
            BiConsumer<TariffVersion, TariffVersion> compare) {
        this.importPortfolio = importPortfolio;
        item = new Lazy<>(() -> new ItemWhatIfViewModel(workbench, importSeries));
        itemGoalSeek = new Lazy<>(() -> new ItemGoalSeekViewModel(workbench, item.get()));
        wholeCase = new Lazy<>(() -> {
            CaseWhatIfViewModel model =
                    new CaseWhatIfViewModel(workbench, inView(ItemCaseOrGoalSeekMode.CASE, workbench));
            WorkingsComparisonWindow.follow(model.workings(), workbench, documents);
            return model;
        });
        revenueGoalSeek = new Lazy<>(
                () -> new RevenueGoalSeekViewModel(workbench, inView(ItemCaseOrGoalSeekMode.GOAL, workbench), compare));

        // These two screens send the user here to work on one item.
        workbench.screen().subscribe((before, now) -> {
            if (now == ScreenId.WHAT_IF && (before == ScreenId.CASE || before == ScreenId.START)) {
                mode.set(ItemCaseOrGoalSeekMode.ITEM);
            }
        });
    }

    @Override
    public Node createView(ViewContext context) {
        return new WhatIfModeFrame(
                mode,
                chosen -> switch (chosen) {
                    case ITEM -> new ItemWhatIfView(item.get(), itemGoalSeek.get(), context).build();
                    case CASE -> new CaseWhatIfView(wholeCase.get(), importPortfolio, context).build();
                    case GOAL -> new RevenueGoalSeekView(revenueGoalSeek.get(), importPortfolio, context).build();
                },
                context);
    }

    private ObservableValue<Boolean> inView(ItemCaseOrGoalSeekMode wanted, Workbench workbench) {
        return mode.isEqualTo(wanted).and(workbench.screen().isEqualTo(ScreenId.WHAT_IF));
    }
}
