package pl.tariffworkbench.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.editing.Publishing;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The details of the publication, beside the tables that still hold unconfirmed figures. */
final class PublishPage extends VBox {

    private final PublishViewModel model;
    private final ViewContext context;
    private final DetailsForm details;

    PublishPage(EditorViewModel editor, ViewContext context) {
        super(Nodes.GAP);
        this.model = editor.publishing();
        this.context = context;
        details = new DetailsForm(editor, context);
        getStyleClass().addAll("page", "publish");

        Label findings = Nodes.withId("publish-findings", Nodes.paragraph("", Styles.WARNING));
        context.watch(
                editor.review(),
                review -> Nodes.showText(
                        findings,
                        review.findings().isEmpty()
                                ? ""
                                : context.text(
                                        "version.publish.findings",
                                        review.findings().size(),
                                        review.findings().get(0).problem())));

        getChildren()
                .addAll(
                        new VBox(
                                2,
                                Nodes.heading(context.text("version.publish.heading")),
                                Nodes.hint(context.text("version.publish.about"))),
                        Nodes.growing(Nodes.evenly(Nodes.column(details, findings), checklist())),
                        actions());
    }

    /** The keyboard starts at the first field that is still empty. */
    @Override
    public void requestFocus() {
        Stream.of("operator", "title", "from")
                .map(id -> (TextField) details.lookup("#version-" + id + "-field"))
                .filter(field -> field.getText().isEmpty())
                .findFirst()
                .ifPresentOrElse(Node::requestFocus, super::requestFocus);
    }

    private Node checklist() {
        List<Publishing.OpenTable> tables = model.openTables();
        VBox rows = Nodes.withId("publish-tables", new VBox(8));
        tables.forEach(table -> rows.getChildren().add(row(table)));

        CheckBox all = Nodes.withId("confirm-all", new CheckBox(context.text("version.publish.confirmAll")));
        all.setWrapText(true);
        all.setMinHeight(USE_PREF_SIZE);
        all.setOnAction(event -> model.confirmAll(all.isSelected()));
        Nodes.setShown(all, tables.stream().anyMatch(table -> table.unconfirmed() > 0));

        Label consequence = Nodes.withId("publish-consequence", Nodes.hint(""));
        context.watch(model.confirmed(), ids -> consequence.setText(context.text(model.consequence())));
        return Nodes.column(
                Nodes.subheading(context.text("version.publish.open")), all, Nodes.scrolling(rows), consequence);
    }

    private Node row(Publishing.OpenTable open) {
        String id = open.table().id();
        CheckBox box = Nodes.withId(
                "confirm-" + id, new CheckBox(context.text(open.table().title())));
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setDisable(open.unconfirmed() == 0);
        box.setOnAction(event -> model.confirm(id, box.isSelected()));
        context.watch(model.confirmed(), ids -> box.setSelected(ids.contains(id) && open.unconfirmed() > 0));

        List<Message> counts = new ArrayList<>();
        if (open.unconfirmed() > 0) {
            counts.add(Message.of("version.publish.unconfirmed", open.unconfirmed()));
        }
        if (open.unknown() > 0) {
            counts.add(Message.of("version.publish.unknown", open.unknown()));
        }
        return Nodes.row(
                box,
                Nodes.spacer(),
                Nodes.label(context.text("core.itself", counts), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }

    private Node actions() {
        CheckBox share = Nodes.withId("share-with-team", new CheckBox(context.text("version.team.share")));
        context.link(share.selectedProperty(), model.shareWithTeam());
        Nodes.setShown(share, model.hasTeam());

        Button back = Nodes.button("publish-cancel", context.text("version.publish.back"), model::cancel);
        back.setCancelButton(true);
        Button publish = Nodes.button(
                "publish", context.text("version.publish.action"), Feather.CHECK, model::publish, Styles.ACCENT);
        return Nodes.row(share, Nodes.spacer(), back, publish);
    }
}
