package pl.tariffworkbench.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.Provenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Every version, by family, on one timeline. */
final class LibraryView extends VBox {

    private static final double NAME_WIDTH = 360;
    private static final double OPEN_WIDTH = 92;

    private final LibraryViewModel model;
    private final ViewContext context;
    private final Map<String, Button> openButtons = new LinkedHashMap<>();
    private final GridPane rows = Nodes.withId("library", Nodes.styled(new GridPane(), "library"));

    LibraryView(LibraryViewModel model, Runnable readDocument, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.context = context;
        getStyleClass().add("page");
        ColumnConstraints timeline = new ColumnConstraints();
        timeline.setHgrow(Priority.ALWAYS);
        rows.getColumnConstraints().addAll(new ColumnConstraints(NAME_WIDTH), timeline);
        Node heading = new VBox(
                2, Nodes.heading(context.text("editor.library")), Nodes.hint(context.text("editor.library.hint")));
        Node teamFolder = Nodes.button(
                "team-folder", context.text("version.team.button"), Feather.USERS, model.team()::chooseFolder);
        Node add = Nodes.button("add-version", context.text("editor.add"), Feather.FILE_PLUS, model::addFromFile);
        getChildren()
                .addAll(
                        Nodes.row(heading, Nodes.spacer(), teamFolder, add, newVersionMenu(readDocument)),
                        Nodes.scrolling(rows));
        context.watch(model.entries(), this::show);
    }

    /** The keyboard goes on from the version that was open last. */
    @Override
    public void requestFocus() {
        // The rows are in the scene only once their scroll pane has a skin.
        applyCss();
        focusOn(model.lastOpened());
    }

    private MenuButton newVersionMenu(Runnable readDocument) {
        MenuButton menu = Nodes.styled(ActionMenu.named("new-version", context.text("version.new")), Styles.ACCENT);
        MenuItem fromDocument = ActionMenu.item(context.text("document.newVersion"), readDocument);
        fromDocument.setId("from-document");
        menu.getItems().addAll(fromDocument, new SeparatorMenuItem());
        for (TariffVersion template : model.templates()) {
            MenuItem item = ActionMenu.item(context.text(template.title()), () -> model.startFrom(template));
            item.setId("template-" + template.id());
            menu.getItems().add(item);
        }
        return menu;
    }

    private void focusOn(String key) {
        openButtons.getOrDefault(key, openButtons.values().iterator().next()).requestFocus();
    }

    /** Renaming or deleting replaces the rows, and the focus must not go with them. */
    private void show(List<LibraryEntry> entries) {
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        Optional<String> focused = openButtons.entrySet().stream()
                .filter(open -> owner != null && open.getValue().getParent().equals(owner.getParent()))
                .map(Map.Entry::getKey)
                .findFirst();
        addRows(entries);
        focused.ifPresent(this::focusOn);
    }

    private void addRows(List<LibraryEntry> entries) {
        ValidityAxis timeline = new ValidityAxis(entries, model.today());
        rows.getChildren().clear();
        openButtons.clear();
        int row = 0;
        List<Family> families = entries.stream()
                .map(entry -> entry.version().family())
                .distinct()
                .sorted()
                .toList();
        for (Family family : families) {
            Label heading = Nodes.label(context.text(family.label()), "family");
            rows.addRow(row++, heading, timeline.axis());
            for (LibraryEntry entry : entries) {
                if (entry.version().family() == family) {
                    Validity days = model.daysInForce(entry.version());
                    String dates = context.text(days.describe());
                    rows.addRow(row++, name(entry, dates), timeline.bar(entry, days, dates), actions(entry));
                }
            }
        }
    }

    private Node name(LibraryEntry entry, String dates) {
        TariffVersion version = entry.version();
        Label name = Nodes.styled(new Label(version.name()), Styles.TEXT_BOLD);
        name.setTooltip(new Tooltip(context.text(version.title())));
        Label badge = Nodes.label(
                context.text(entry.source().label()), "badge", entry.source().code());
        Label status = Nodes.label(context.text(version.publication().status().label()), "badge", "status");
        status.pseudoClassStateChanged(Styles.STATE_WARNING, version.isDraft());
        Nodes.setShown(status, entry.source() != LibraryEntry.Source.SHIPPED);
        boolean assumed = version.validity().provenance() == Provenance.ASSUMED;
        return new VBox(
                2,
                Nodes.row(name, badge, status),
                Nodes.hint(assumed ? context.text("editor.assumedDates", dates) : dates));
    }

    private Node actions(LibraryEntry entry) {
        TariffVersion version = entry.version();
        String id = entry.key();
        Button open = Nodes.button(
                "open-" + id,
                context.text(entry.isOwn() && version.isDraft() ? "editor.edit" : "editor.view"),
                () -> model.open(entry));
        Nodes.keepWidth(open, OPEN_WIDTH);
        openButtons.put(id, open);
        Button copy = Nodes.button("copy-" + id, context.text("editor.copy"), Feather.COPY, () -> model.copy(version));
        MenuButton more = ActionMenu.more("more-" + id, context);
        more.getItems().add(ActionMenu.item(context.text("editor.share"), () -> model.share(version)));
        if (entry.isOwn()) {
            more.getItems()
                    .addAll(
                            ActionMenu.item(context.text("editor.rename"), () -> model.rename(version)),
                            ActionMenu.item(context.text("editor.delete"), () -> model.delete(version)));
        }
        MenuItem toTeam = ActionMenu.item(
                context.text("version.team.share"), () -> model.team().share(version));
        more.getItems().add(1, toTeam);
        more.setOnShowing(event -> toTeam.setVisible(
                entry.isOwn() && !version.isDraft() && model.team().folder().isPresent()));
        Button document = Nodes.iconButton(
                "document-" + id,
                context.text("document.viewer"),
                Feather.FILE_TEXT,
                () -> context.documents().openDocument(version));
        Stream.of(open, copy, document, more).forEach(button -> button.setAccessibleHelp(version.name()));
        HBox actions = Nodes.row(open, copy, document, more);
        actions.setSpacing(6);
        return actions;
    }
}
