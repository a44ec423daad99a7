package pl.tariffworkbench.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {

    @Test
    void onlyNeedsExactlyOneItem() {
        assertThat(Lists.only(List.of("a"))).contains("a");
        assertThat(Lists.only(List.of())).isEmpty();
        assertThat(Lists.only(List.of("a", "a"))).isEmpty();
    }

    @Test
    void aRunEndsAtTheFirstItemThatDoesNotJoinIt() {
        assertThat(Lists.runs(List.of(1, 2, 3, 7, 8, 1), (run, next) -> next == Lists.last(run) + 1))
                .containsExactly(List.of(1, 2, 3), List.of(7, 8), List.of(1));
        assertThat(Lists.runs(List.of(), (run, next) -> true)).isEmpty();
    }

    @Test
    void transposesRowsIntoColumns() {
        assertThat(Lists.transposed(List.of(List.of(1, 2, 3), List.of(4, 5, 6))))
                .containsExactly(List.of(1, 4), List.of(2, 5), List.of(3, 6));
        assertThat(Lists.transposed(List.of())).isEmpty();
    }
}
