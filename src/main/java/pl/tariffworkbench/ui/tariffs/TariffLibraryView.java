package pl.tariffworkbench.ui.tariffs;

import static java.util.stream.Collectors.groupingBy;
import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Lists every version by family, each with its dates on a shared timeline and its commands. */
final class TariffLibraryView extends VBox {

    private static final double NAME_WIDTH = 360;
    private static final double OPEN_WIDTH = 92;

    private final TariffLibraryViewModel model;
    private final ViewContext context;
    private final Map<String, Button> openButtons = new LinkedHashMap<>();
    private final GridPane rows = withId("library", styled(new GridPane(), "library"));

    TariffLibraryView(TariffLibraryViewModel model, Runnable readDocument, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        getStyleClass().add("page");
        ColumnConstraints timeline = new ColumnConstraints();
        timeline.setHgrow(Priority.ALWAYS);
        rows.getColumnConstraints().addAll(new ColumnConstraints(NAME_WIDTH), timeline);
        Node heading = new VBox(2, heading(context.text("editor.library")), hint(context.text("editor.library.hint")));
        Node teamFolder =
                button("team-folder", context.text("version.team.button"), Feather.USERS, model.team()::chooseFolder);
        Node add = button("add-version", context.text("editor.add"), Feather.FILE_PLUS, model::addFromFile);
        getChildren().addAll(row(heading, spacer(), teamFolder, add, newVersionMenu(readDocument)), scrolling(rows));
        context.watch(model.entries(), this::show);
    }

    /** Focuses the version that was open last. */
    @Override
    public void requestFocus() {
        // The rows are in the scene only once their scroll pane has a skin.
        applyCss();
        focusOn(model.lastOpened());
    }

    private MenuButton newVersionMenu(Runnable readDocument) {
        MenuButton menu = styled(MenuButtonFactory.named("new-version", context.text("version.new")), Styles.ACCENT);
        MenuItem fromDocument = item("document.newVersion", readDocument);
        fromDocument.setId("from-document");
        menu.getItems().addAll(fromDocument, new SeparatorMenuItem());
        for (TariffVersion template : model.templates()) {
            MenuItem item = MenuButtonFactory.item(context.text(template.title()), () -> model.startFrom(template));
            item.setId("template-" + template.id());
            menu.getItems().add(item);
        }
        return menu;
    }

    private void focusOn(String key) {
        openButtons.getOrDefault(key, openButtons.values().iterator().next()).requestFocus();
    }

    /** Rebuilds the rows, as after renaming or deleting, and keeps the focus on the same version. */
    private void show(List<TariffLibraryEntry> entries) {
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        Optional<String> focused = openButtons.entrySet().stream()
                .filter(open -> owner != null && open.getValue().getParent().equals(owner.getParent()))
                .map(Map.Entry::getKey)
                .findFirst();
        addRows(entries);
        focused.ifPresent(this::focusOn);
    }

    private void addRows(List<TariffLibraryEntry> entries) {
        ValidityTimeline timeline = new ValidityTimeline(entries, model.today());
        rows.getChildren().clear();
        openButtons.clear();
        Map<Family, List<TariffLibraryEntry>> byFamily = new TreeMap<>(
                entries.stream().collect(groupingBy(entry -> entry.version().family())));
        int row = 0;
        for (Map.Entry<Family, List<TariffLibraryEntry>> family : byFamily.entrySet()) {
            rows.addRow(row++, label(context.text(family.getKey().label()), "family"), timeline.axis());
            for (TariffLibraryEntry entry : family.getValue()) {
                Validity days = model.daysInForce(entry.version());
                String dates = context.text(days.describe());
                rows.addRow(row++, name(entry, dates), timeline.bar(entry, days, dates), actions(entry));
            }
        }
    }

    private Node name(TariffLibraryEntry entry, String dates) {
        TariffVersion version = entry.version();
        Label name = styled(new Label(version.name()), Styles.TEXT_BOLD);
        name.setTooltip(new Tooltip(context.text(version.title())));
        Label badge = label(
                context.text(entry.source().label()), "badge", entry.source().code());
        Label status = label(context.text(version.publication().status().label()), "badge", "status");
        status.pseudoClassStateChanged(Styles.STATE_WARNING, version.isDraft());
        setShown(status, entry.source() != TariffLibraryEntry.Source.SHIPPED);
        boolean assumed = version.validity().provenance() == FigureProvenance.ASSUMED;
        return new VBox(
                2, row(name, badge, status), hint(assumed ? context.text("editor.assumedDates", dates) : dates));
    }

    private Node actions(TariffLibraryEntry entry) {
        TariffVersion version = entry.version();
        String id = entry.key();
        String openKey = entry.isOwn() && version.isDraft() ? "editor.edit" : "editor.view";
        Button open = button("open-" + id, context.text(openKey), () -> model.open(entry));
        keepWidth(open, OPEN_WIDTH);
        openButtons.put(id, open);
        Button copy = button("copy-" + id, context.text("editor.copy"), Feather.COPY, () -> model.copy(version));
        Runnable openDocument = () -> context.documents().openDocument(version);
        Button document =
                iconButton("document-" + id, context.text("document.viewer"), Feather.FILE_TEXT, openDocument);

        MenuButton more = MenuButtonFactory.more("more-" + id, context);
        MenuItem toTeam = item("version.team.share", () -> model.team().share(version));
        more.getItems().addAll(item("editor.share", () -> model.share(version)), toTeam);
        if (entry.isOwn()) {
            more.getItems().add(item("editor.rename", () -> model.rename(version)));
            more.getItems().add(item("editor.delete", () -> model.delete(version)));
        }
        more.setOnShowing(event -> toTeam.setVisible(
                entry.isOwn() && !version.isDraft() && model.team().folder().isPresent()));
        Stream.of(open, copy, document, more).forEach(button -> button.setAccessibleHelp(version.name()));
        return row(6, open, copy, document, more);
    }

    private MenuItem item(String key, Runnable action) {
        return MenuButtonFactory.item(context.text(key), action);
    }
}
