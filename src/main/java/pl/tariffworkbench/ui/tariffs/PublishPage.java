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
import pl.tariffworkbench.analysis.editing.VersionPublisher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The details of the publication, beside the tables that still hold unconfirmed figures. */
final class PublishPage extends VBox {

    private final PublishViewModel model;
    private final ViewContext context;
    private final VersionDetailsForm details;

    PublishPage(TariffEditorViewModel editor, ViewContext context) {
        super(NodeFactory.GAP);
        this.model = editor.publishing();
        this.context = context;
        details = new VersionDetailsForm(editor, context);
        getStyleClass().addAll("page", "publish");

        Label findings = NodeFactory.withId("publish-findings", NodeFactory.paragraph("", Styles.WARNING));
        context.watch(
                editor.review(),
                review -> NodeFactory.showText(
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
                                NodeFactory.heading(context.text("version.publish.heading")),
                                NodeFactory.hint(context.text("version.publish.about"))),
                        NodeFactory.growing(NodeFactory.evenly(NodeFactory.column(details, findings), checklist())),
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
        List<VersionPublisher.OpenTable> tables = model.openTables();
        VBox rows = NodeFactory.withId("publish-tables", new VBox(8));
        tables.forEach(table -> rows.getChildren().add(row(table)));

        CheckBox all = NodeFactory.withId("confirm-all", new CheckBox(context.text("version.publish.confirmAll")));
        all.setWrapText(true);
        all.setMinHeight(USE_PREF_SIZE);
        all.setOnAction(event -> model.confirmAll(all.isSelected()));
        NodeFactory.setShown(all, tables.stream().anyMatch(table -> table.unconfirmed() > 0));

        Label consequence = NodeFactory.withId("publish-consequence", NodeFactory.hint(""));
        context.watch(model.confirmed(), ids -> consequence.setText(context.text(model.consequence())));
        return NodeFactory.column(
                NodeFactory.subheading(context.text("version.publish.open")),
                all,
                NodeFactory.scrolling(rows),
                consequence);
    }

    private Node row(VersionPublisher.OpenTable open) {
        String id = open.table().id();
        CheckBox box = NodeFactory.withId(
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
        return NodeFactory.row(
                box,
                NodeFactory.spacer(),
                NodeFactory.label(context.text("core.itself", counts), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }

    private Node actions() {
        CheckBox share = NodeFactory.withId("share-with-team", new CheckBox(context.text("version.team.share")));
        context.link(share.selectedProperty(), model.shareWithTeam());
        NodeFactory.setShown(share, model.hasTeam());

        Button back = NodeFactory.button("publish-cancel", context.text("version.publish.back"), model::cancel);
        back.setCancelButton(true);
        Button publish = NodeFactory.button(
                "publish", context.text("version.publish.action"), Feather.CHECK, model::publish, Styles.ACCENT);
        return NodeFactory.row(share, NodeFactory.spacer(), back, publish);
    }
}
