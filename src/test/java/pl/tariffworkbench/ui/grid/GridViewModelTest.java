package pl.tariffworkbench.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;

class GridViewModelTest {

    private final ScriptedUser user = new ScriptedUser();
    private final Letters letters = new Letters();
    private final GridViewModel grid = new GridViewModel(letters, user);

    /** Three columns, of which the last has choices. It refuses "bad", and a cell that says "fixed" is read-only. */
    private static final class Letters implements GridModel {
        private final List<List<String>> rows = new ArrayList<>();
        private final IntegerProperty edits = new SimpleIntegerProperty();
        private boolean grows;

        Letters() {
            rows.add(Arrays.asList("a", "b", "firm"));
            rows.add(Arrays.asList("c", "d", "fixed"));
        }

        @Override
        public List<GridColumn> columns() {
            return List.of(
                    GridColumn.text("A"),
                    GridColumn.text("B"),
                    new GridColumn("C", "", false, List.of("firm", "flexible")));
        }

        @Override
        public int rowCount() {
            return rows.size();
        }

        @Override
        public GridCell cell(int row, int column) {
            GridCell cell = GridCell.of(rows.get(row).get(column));
            return cell.text().equals("fixed") ? cell.readOnly() : cell;
        }

        @Override
        public Optional<Message> setTexts(List<GridCellEdit> texts) {
            if (texts.stream().anyMatch(text -> text.text().equals("bad"))) {
                return Optional.of(Message.of("core.itself", "refused"));
            }
            for (GridCellEdit text : texts) {
                while (rows.size() <= text.row()) {
                    rows.add(Arrays.asList("", "", ""));
                }
                rows.get(text.row()).set(text.column(), text.text());
            }
            edits.set(edits.get() + 1);
            return Optional.empty();
        }

        @Override
        public ObservableValue<?> changes() {
            return edits;
        }

        @Override
        public boolean growsOnPaste() {
            return grows;
        }
    }

    @Test
    void movingCommitsAndEscapeDoesNot() {
        grid.type("x");
        grid.move(1, 0);
        grid.type("y");
        grid.cancel();

        assertThat(letters.rows).hasToString("[[x, b, firm], [c, d, fixed]]");
    }

    @Test
    void refusedTypingStaysOpenInItsCell() {
        grid.type("bad");
        grid.move(1, 0);

        assertThat(grid.selection()).isEqualTo(GridSelection.cell(0, 0));
        assertThat(grid.typing().getValue()).isTrue();
        assertThat(grid.complaint().getValue().map(Fixtures::english)).contains("refused");
    }

    @Test
    void aBlockFromExcelIsOneEdit() {
        user.copy("1,5\t\"two\nlines\"\r\n5\" pipe\t\r\n");
        grid.paste();

        assertThat(letters.rows).hasToString("[[1,5, two\nlines, firm], [5\" pipe, , fixed]]");
        assertThat(letters.edits.get()).isOne();
        assertThat(grid.selection()).isEqualTo(new GridSelection(0, 0, 1, 1));
    }

    @Test
    void aBlockThatDoesNotFitIsRefusedWholeUnlessTheGridGrows() {
        user.copy("1\n2\n3\n");
        grid.paste();
        assertThat(letters.edits.get()).isZero();
        assertThat(grid.complaint().getValue().map(Fixtures::english).orElseThrow())
                .contains("3 × 1");

        letters.grows = true;
        grid.paste();
        assertThat(letters.rows).hasToString("[[1, b, firm], [2, d, fixed], [3, , ]]");
    }

    @Test
    void aBlockThatWouldChangeAReadOnlyCellIsRefused() {
        user.copy("1\t2\t3\n4\t5\t6\n");
        grid.paste();

        assertThat(letters.edits.get()).isZero();
        assertThat(grid.complaint().getValue()).isPresent();
    }

    @Test
    void fillingAndClearingPassOverReadOnlyCells() {
        grid.selectAll();
        grid.fillDown();
        assertThat(letters.rows).hasToString("[[a, b, firm], [a, b, fixed]]");

        grid.cut();
        assertThat(letters.rows).hasToString("[[, , ], [, , fixed]]");
        assertThat(user.paste()).contains("a\tb\tfirm\na\tb\tfixed\n");
    }

    @Test
    void firstLettersPickAChoiceAndTabEndsAtTheLastCell() {
        grid.select(GridSelection.cell(0, 2));
        grid.type("FL");

        assertThat(grid.step(1)).isTrue();
        assertThat(letters.rows.get(0)).endsWith("flexible");
        assertThat(grid.selection()).isEqualTo(GridSelection.cell(1, 0));
        grid.move(0, 2);
        assertThat(grid.step(1)).isFalse();
    }

    @Property(seed = "51", tries = 200)
    void whatIsCopiedIsPastedAsItWas(@ForAll("cells") String first, @ForAll("cells") String second) {
        List<List<String>> block = List.of(List.of(first, second), List.of(second, first));

        assertThat(TabSeparatedText.read(TabSeparatedText.write(block))).isEqualTo(block);
    }

    @Provide
    Arbitrary<String> cells() {
        return Arbitraries.strings().withChars("a,\"\t\n").ofMaxLength(5);
    }
}
