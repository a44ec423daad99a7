package pl.tariffworkbench.ui.casetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RowSelectionTest {

    private static final List<String> ROWS = List.of("a", "b", "c", "d", "e");

    private final RowSelection selection = new RowSelection();

    @Test
    void aRangeTurnsAboutTheRowLastChosen() {
        selection.selectOnly(2);
        selection.extendTo(4);
        assertThat(selection.among(ROWS)).containsExactly("c", "d", "e");

        selection.extendTo(1);
        assertThat(selection.among(ROWS)).containsExactly("b", "c");
    }

    @Test
    void singleRowsLeaveAndJoin() {
        selection.selectAll(ROWS.size());
        selection.toggle(1);
        selection.toggle(3);
        selection.toggle(1);

        assertThat(selection.among(ROWS)).containsExactly("a", "b", "c", "e");
    }
}
