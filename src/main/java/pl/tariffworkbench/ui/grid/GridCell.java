package pl.tariffworkbench.ui.grid;

import java.util.List;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The content and style of one grid cell.
 *
 * @param text what is edited and copied
 * @param lead shown faintly before the text and never copied, such as an earlier value
 * @param aside shown faintly after the text and never copied, such as a unit of the cell's own
 * @param styles style classes
 * @param tip the tooltip; may be empty
 * @param problem marks the cell, and is shown under the grid while the cell is current; may be empty
 */
public record GridCell(
        String text, String lead, String aside, boolean editable, List<String> styles, String tip, String problem) {

    public GridCell {
        styles = List.copyOf(styles);
    }

    public static GridCell of(String text) {
        return new GridCell(text, "", "", true, List.of(), "", "");
    }

    public GridCell readOnly() {
        return new GridCell(text, lead, aside, false, styles, tip, problem);
    }

    public GridCell withLead(String newLead) {
        return new GridCell(text, newLead, aside, editable, styles, tip, problem);
    }

    public GridCell withAside(String newAside) {
        return new GridCell(text, lead, newAside, editable, styles, tip, problem);
    }

    public GridCell withStyle(String styleClass) {
        return new GridCell(text, lead, aside, editable, Lists.plus(styles, styleClass), tip, problem);
    }

    public GridCell withTip(String newTip) {
        return new GridCell(text, lead, aside, editable, styles, newTip, problem);
    }

    public GridCell withProblem(String newProblem) {
        return new GridCell(text, lead, aside, editable, styles, tip, newProblem);
    }
}
