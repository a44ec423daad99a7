package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExcelSymbolNamesTest {

    @Test
    void aNameIsTheSymbolWhereExcelAllowsThat() {
        ExcelSymbolNames names = new ExcelSymbolNames();

        assertThat(Stream.of(
                        "Sp",
                        "SP",
                        "Sp_2",
                        "t₀",
                        "S1",
                        "R1C1",
                        "C",
                        "k",
                        "ΔQ",
                        "[O]",
                        "Q max",
                        "",
                        "%",
                        "2x",
                        "Total_net",
                        "true"))
                .map(names::newName)
                .containsExactly(
                        "Sp",
                        "SP_2",
                        "Sp_2_2",
                        "t_0",
                        "S_1",
                        "R_1C_1",
                        "C_",
                        "k_",
                        "ΔQ",
                        "O",
                        "Q_max",
                        "x",
                        "x_2",
                        "x_2x",
                        "x_Total_net",
                        "true_");
    }
}
