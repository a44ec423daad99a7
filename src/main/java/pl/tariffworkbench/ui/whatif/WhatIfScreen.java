package pl.tariffworkbench.ui.whatif;

import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.WhatIfFrame;
import pl.tariffworkbench.ui.whatif.shared.WhatIfMode;
import pl.tariffworkbench.ui.whatif.wholecase.CaseWhatIfView;
import pl.tariffworkbench.ui.whatif.wholecase.CaseWhatIfViewModel;
import pl.tariffworkbench.ui.whatif.wholecase.RevenueGoalSeekView;
import pl.tariffworkbench.ui.whatif.wholecase.RevenueGoalSeekViewModel;

/** The What-if screen. Each mode's view-model is made when the mode is first chosen. */
public final class WhatIfScreen implements Screen {
    private final Workbench workbench;
    private final DocumentLinks documents;
    private final Runnable importSeries;
    private final Runnable importPortfolio;
    private final BiConsumer<TariffVersion, TariffVersion> compare;
    private final ObjectProperty<WhatIfMode> mode = new SimpleObjectProperty<>(WhatIfMode.ITEM);
    private @Nullable WhatIfViewModel item;
    private @Nullable ItemGoalSeekViewModel solve;
    private @Nullable CaseWhatIfViewModel revenue;
    private @Nullable RevenueGoalSeekViewModel goal;

    /** {@code compare} shows an old version and a new one on the Compare screen. */
    public WhatIfScreen(
            Workbench workbench,
            DocumentLinks documents,
            Runnable importSeries,
            Runnable importPortfolio,
            BiConsumer<TariffVersion, TariffVersion> compare) {
        this.workbench = workbench;
        this.documents = documents;
        this.importSeries = importSeries;
        this.importPortfolio = importPortfolio;
        this.compare = compare;
        // These two screens send the user here to work on one item.
        workbench.screen().subscribe((before, now) -> {
            if (now == ScreenId.WHAT_IF && (before == ScreenId.CASE || before == ScreenId.START)) {
                mode.set(WhatIfMode.ITEM);
            }
        });
    }

    @Override
    public Node createView(ViewContext context) {
        return new WhatIfFrame(
                mode,
                chosen -> switch (chosen) {
                    case ITEM -> itemView(context).build();
                    case CASE -> new CaseWhatIfView(revenue(), importPortfolio, context).build();
                    case GOAL -> new RevenueGoalSeekView(goal(), importPortfolio, context).build();
                },
                context);
    }

    private WhatIfView itemView(ViewContext context) {
        if (item == null || solve == null) {
            item = new WhatIfViewModel(workbench, importSeries);
            solve = new ItemGoalSeekViewModel(workbench, item);
        }
        return new WhatIfView(item, solve, context);
    }

    private CaseWhatIfViewModel revenue() {
        if (revenue == null) {
            revenue = new CaseWhatIfViewModel(workbench, inView(WhatIfMode.CASE));
            WorkingsComparisonWindow.follow(revenue.workings(), workbench, documents);
        }
        return revenue;
    }

    private RevenueGoalSeekViewModel goal() {
        if (goal == null) {
            goal = new RevenueGoalSeekViewModel(workbench, inView(WhatIfMode.GOAL), compare);
        }
        return goal;
    }

    private ObservableValue<Boolean> inView(WhatIfMode wanted) {
        return mode.isEqualTo(wanted).and(workbench.screen().isEqualTo(ScreenId.WHAT_IF));
    }
}
