package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The part of the total change that one figure causes.
 *
 * @param figure null for figures that cannot be changed one at a time
 * @param items how many items it moves
 */
public record WaterfallStep(Phrase name, @Nullable FigureChange figure, BigDecimal amount, int items) {}
