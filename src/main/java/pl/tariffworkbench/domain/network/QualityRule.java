package pl.tariffworkbench.domain.network;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.SeriesInput;

/**
 * Gas outside the quality limits costs the shipper a charge at an entry, and earns it a rebate at an exit, for each day
 * and parameter (6.1–6.4). {@link QualityDay} holds the formulas.
 */
public final class QualityRule implements NetworkRule {

    public static final String ID = "network.quality";

    public static final Field<EntryOrExit> SIDE =
            Field.required("network.quality.side", ChoiceKind.of(EntryOrExit.class, "network.side."));
    public static final Field<List<Inputs>> DAYS = Field.required(
            "network.quality.days", ListKind.of(QualityDay.COLUMNS).nonEmpty());

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SIDE, DailyRows.PRICE, DAYS);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return DailyRows.span(inputs.get(DAYS));
    }

    @Override
    public Optional<SeriesInput> seriesInput() {
        return Optional.of(new SeriesInput.DayRows(DAYS, DailyRows.DATE, QualityDay.QUANTITY, Optional.empty()));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        List<LocalDate> sound = new ArrayList<>();
        List<LocalDate> unmeasured = new ArrayList<>();
        for (Inputs row : DailyRows.inOrder(inputs.get(DAYS), outcome)) {
            QualityDay day = new QualityDay(row, inputs.get(SIDE), inputs.get(DailyRows.PRICE), outcome);
            List<Line> lines = day.lines();
            lines.forEach(outcome::add);
            if (lines.isEmpty()) {
                (day.isMeasured() ? sound : unmeasured).add(row.get(DailyRows.DATE));
            }
        }
        DailyRows.noteDays(sound, "6.1–6.4", "network.quality.sound", outcome);
        DailyRows.noteDays(unmeasured, "6.1–6.4", "network.quality.unmeasured", outcome);
    }
}
