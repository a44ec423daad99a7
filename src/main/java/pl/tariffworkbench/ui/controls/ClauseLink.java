package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * A link with a clause's number, which opens the version's document at that clause if it can. It takes no room with no
 * clause.
 */
public final class ClauseLink extends Hyperlink {

    static final PseudoClass PLAIN = PseudoClass.getPseudoClass("plain");

    private final ViewContext context;
    private Optional<TariffVersion> version = Optional.empty();
    private String clause = "";

    public ClauseLink(ViewContext context) {
        this.context = context;
        getStyleClass().add("clause-link");
        setMnemonicParsing(false);
        setMinWidth(USE_PREF_SIZE);
        setFocusTraversable(false);
        setOnAction(event -> version.ifPresent(found -> context.documents().openClause(found, clause)));
    }

    public void show(String newClause, Optional<TariffVersion> citing) {
        clause = newClause;
        version =
                citing.filter(found -> !clause.isEmpty() && context.documents().canOpen(found));

        setText(context.texts().clause(clause));
        setAccessibleHelp(version.isPresent() ? context.text("controls.clause.open") : null);
        setMouseTransparent(version.isEmpty());
        pseudoClassStateChanged(PLAIN, version.isEmpty());
        setShown(this, !clause.isEmpty());
    }

    /** Lets Tab stop at it, if it leads anywhere. Inside a list, the list's own keys open it instead. */
    public ClauseLink reachableByKeyboard() {
        focusTraversableProperty().bind(mouseTransparentProperty().not());
        return this;
    }
}
