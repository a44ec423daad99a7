package pl.tariffworkbench.ui.result;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.ClauseLink;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Shows a rule's headline finding, with its clause and, if they are few, its reasons. It takes no room where the
 * headline is an amount.
 */
final class HeadlineFindingView extends VBox {

    private final Texts texts;
    private final Label answer = paragraph("", "answer");
    private final Label reason = hint("");
    private final ClauseLink clause;

    HeadlineFindingView(ViewContext context) {
        texts = context.texts();
        clause = new ClauseLink(context).reachableByKeyboard();
        setId("headline");
        setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("headline");
        getChildren().addAll(row(answer, spacer(), clause), reason);
    }

    void show(Optional<Finding> headline, Outcome outcome) {
        setShown(this, headline.isPresent());
        headline.ifPresent(finding -> {
            answer.setText(texts.get("controls.headline", finding.label(), finding.answer()));
            boolean fewReasons = finding.reasons().size() <= ResultHeadlineAndPicture.MOST_REASONS;
            showText(reason, fewReasons ? texts.join(" ", finding.reasons()) : "");
            pseudoClassStateChanged(Styles.STATE_SUCCESS, finding.tone() == Finding.Tone.GOOD);
            pseudoClassStateChanged(Styles.STATE_DANGER, finding.tone() == Finding.Tone.BAD);
            clause.show(finding.clause(), OutcomeClauseVersionFinder.of(outcome));
        });
    }
}
