package pl.tariffworkbench.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {

    @ParameterizedTest
    @CsvSource({"1.50,1.5", "100.0,100", "1E+3,1000", "0.000,0", "-0.0010,-0.001"})
    void onlyZerosAfterTheDecimalMarkAreDropped(BigDecimal number, String expected) {
        assertThat(Decimals.withoutTrailingZeros(number)).hasToString(expected);
    }
}
