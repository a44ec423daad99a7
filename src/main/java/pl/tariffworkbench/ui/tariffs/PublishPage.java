package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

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
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.editing.VersionPublisher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The page that publishes a draft: its details, beside a checklist of tables with unconfirmed figures. */
final class PublishPage extends VBox {

    private final PublishViewModel model;
    private final ViewContext context;
    private final VersionDetailsForm details;

    PublishPage(TariffEditorViewModel editor, ViewContext context) {
        super(GAP);
        this.model = editor.publishing();
        this.context = context;
        details = new VersionDetailsForm(editor, context);
        getStyleClass().addAll("page", "publish");

        Label findings = withId("publish-findings", paragraph("", Styles.WARNING));
        context.watch(editor.review(), review -> showText(findings, summaryOf(review.findings())));

        VBox heading = new VBox(
                2, heading(context.text("version.publish.heading")), hint(context.text("version.publish.about")));
        getChildren().addAll(heading, growing(evenly(column(details, findings), checklist())), actions());
    }

    /** Focuses the first required field that is still empty. */
    @Override
    public void requestFocus() {
        Stream.of("operator", "title", "from")
                .map(id -> (TextField) details.lookup("#version-" + id + "-field"))
                .filter(field -> field.getText().isEmpty())
                .findFirst()
                .ifPresentOrElse(Node::requestFocus, super::requestFocus);
    }

    private String summaryOf(List<TariffCheckFinding> findings) {
        return findings.isEmpty()
                ? ""
                : context.text(
                        "version.publish.findings",
                        findings.size(),
                        findings.get(0).problem());
    }

    private Node checklist() {
        List<VersionPublisher.UnfinishedTable> tables = model.unfinishedTables();
        VBox rows = withId("publish-tables", new VBox(8));
        tables.forEach(table -> rows.getChildren().add(checkRow(table)));

        CheckBox all = withId("confirm-all", new CheckBox(context.text("version.publish.confirmAll")));
        all.setWrapText(true);
        all.setMinHeight(USE_PREF_SIZE);
        all.setOnAction(event -> model.confirmAll(all.isSelected()));
        setShown(all, tables.stream().anyMatch(table -> table.unconfirmed() > 0));

        Label consequence = withId("publish-consequence", hint(""));
        context.watch(model.confirmed(), ids -> consequence.setText(context.text(model.consequence())));
        return column(subheading(context.text("version.publish.open")), all, scrolling(rows), consequence);
    }

    private Node checkRow(VersionPublisher.UnfinishedTable open) {
        String id = open.table().id();
        CheckBox box =
                withId("confirm-" + id, new CheckBox(context.text(open.table().title())));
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
        return row(box, spacer(), label(context.text("core.itself", counts), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }

    private Node actions() {
        CheckBox share = withId("share-with-team", new CheckBox(context.text("version.team.share")));
        context.link(share.selectedProperty(), model.shareWithTeam());
        setShown(share, model.hasTeam());

        Button back = button("publish-cancel", context.text("version.publish.back"), model::cancel);
        back.setCancelButton(true);
        Button publish =
                button("publish", context.text("version.publish.action"), Feather.CHECK, model::publish, Styles.ACCENT);
        return row(share, spacer(), back, publish);
    }
}
