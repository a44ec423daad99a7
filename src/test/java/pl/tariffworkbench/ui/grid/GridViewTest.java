package pl.tariffworkbench.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.screen.ViewContext;

class GridViewTest extends Journey {

    private static final int ROWS = 50_000;

    private int cellsAsked;

    private final GridModel hours = new GridModel() {
        @Override
        public List<GridColumn> columns() {
            return Collections.nCopies(6, GridColumn.number("Quantity", "kWh"));
        }

        @Override
        public int rowCount() {
            return ROWS;
        }

        @Override
        public GridCell cell(int row, int column) {
            cellsAsked++;
            return GridCell.of(row + "/" + column);
        }

        @Override
        public Optional<Message> setTexts(List<GridCellEdit> texts) {
            return Optional.empty();
        }

        @Override
        public ObservableValue<?> changes() {
            return new SimpleStringProperty("");
        }
    };

    @Test
    void aLongTableIsAskedOnlyForWhatIsInView() {
        start(Language.ENGLISH);
        GridViewModel grid = new GridViewModel(hours, user);
        ViewContext context = new ViewContext(workbench.texts(), workbench.desktop());
        interact(() -> stage().getScene().setRoot(new GridView("Hours", grid, context)));

        clickOn("#cell-1-1").push(KeyCode.CONTROL, KeyCode.END);
        assertThat(allShown(".sheet")).contains("49999/5");
        drag("#cell-2-1").dropTo("#cell-5-2");
        assertThat(grid.selection().height()).isEqualTo(4);
        assertThat(allShown("#cell-2-1")).isEqualTo(grid.selection().top() + "/1");
        assertThat(cellsAsked).isLessThan(ROWS);
    }
}
