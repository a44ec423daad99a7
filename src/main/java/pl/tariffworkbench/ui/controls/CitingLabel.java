package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.ClauseCitationSpan;
import pl.tariffworkbench.ui.screen.DocumentLinks;

/** A wrapping label in which each cited clause, such as "§ 4.3.5", is underlined and opens the version's document. */
public final class CitingLabel extends WrappingLabel {

    private final List<Hyperlink> links = new ArrayList<>();
    private Optional<TariffVersion> version = Optional.empty();
    private DocumentLinks documents = DocumentLinks.NONE;

    public CitingLabel(String text, String... styleClasses) {
        super(text);
        getStyleClass().addAll(styleClasses);
    }

    public static CitingLabel hint(String text) {
        return new CitingLabel(text, Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    }

    /** Names the version whose clauses the text cites. With none, they are plain text. */
    public CitingLabel citing(Optional<TariffVersion> cited, DocumentLinks opener) {
        Optional<TariffVersion> openable = cited.filter(opener::canOpen);
        if (openable.isPresent() != version.isPresent()) {
            requestLayout();
        }
        version = openable;
        documents = opener;
        return this;
    }

    /** Lays empty links over the citations, so that the label's text still wraps and is read out as a whole. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        int count = 0;
        for (Node child : List.copyOf(getChildren())) {
            if (version.isPresent() && child instanceof Text drawn) {
                for (ClauseCitationSpan citation : ClauseCitationSpan.allIn(drawn.getText())) {
                    place(linkAt(count++), citation, drawn);
                }
            }
        }
        while (links.size() > count) {
            getChildren().remove(links.remove(links.size() - 1));
        }
    }

    private Hyperlink linkAt(int index) {
        if (index == links.size()) {
            Hyperlink link = styled(new Hyperlink(), "citation");
            link.setManaged(false);
            link.setFocusTraversable(false);
            links.add(link);
        }
        Hyperlink link = links.get(index);
        // The skin drops other children whenever it rebuilds its own.
        if (!getChildren().contains(link)) {
            getChildren().add(link);
            link.applyCss();
        }
        return link;
    }

    private void place(Hyperlink link, ClauseCitationSpan citation, Text drawn) {
        link.setAccessibleText(drawn.getText().substring(citation.start(), citation.end()));
        link.setOnAction(event -> version.ifPresent(found -> documents.openClause(found, citation.clause())));

        // The shape is a rectangle for each line. Of a citation that wraps, the first line is the link.
        PathElement[] shape = drawn.rangeShape(citation.start(), citation.end());
        if (shape.length > 4 && shape[2] instanceof LineTo end && shape[4] instanceof LineTo start) {
            Point2D corner = drawn.localToParent(start.getX(), start.getY());
            link.resizeRelocate(corner.getX(), corner.getY(), end.getX() - start.getX(), end.getY() - start.getY());
        }
    }
}
