package pl.tariffworkbench.ui.controls;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A tab for each page of a screen. The view-model holds the open one, so it outlasts a change of language. */
public final class PageTabs<P extends CodedEnum> extends TabPane {
    private final List<P> pages;
    private final Property<P> open;
    private final ViewContext context;

    /** A tab's id is {@code page-} and its page's code. */
    public PageTabs(List<P> pages, Function<P, Message> label, Property<P> open, ViewContext context) {
        this.pages = pages;
        this.open = open;
        this.context = context;
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        for (P page : pages) {
            Tab tab = new Tab(context.text(label.apply(page)));
            tab.setId("page-" + page.code());
            getTabs().add(tab);
        }
        context.watch(open, page -> getSelectionModel().select(tabOf(page)));
        getSelectionModel()
                .selectedIndexProperty()
                .subscribe((before, index) -> open.setValue(pages.get(index.intValue())));
    }

    /** Builds each page when it is first opened, and keeps it. */
    public void buildOnce(Function<P, Node> build) {
        context.watch(open, page -> {
            if (tabOf(page).getContent() == null) {
                tabOf(page).setContent(build.apply(page));
            }
        });
    }

    /** Builds a page each time that it is opened. Only that one exists, so a keystroke updates nothing hidden. */
    public void buildAfresh(BiFunction<P, ViewContext, Node> build) {
        context.rebuildOn(open, (page, pageContext) -> {
            getTabs().forEach(tab -> tab.setContent(null));
            tabOf(page).setContent(build.apply(page, pageContext));
        });
    }

    private Tab tabOf(P page) {
        return getTabs().get(pages.indexOf(page));
    }
}
