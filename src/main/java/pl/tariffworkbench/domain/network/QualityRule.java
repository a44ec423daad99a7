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

/** Charges at entry and rebates at exit for gas out of specification (6.1 to 6.4). */
final class QualityRule implements NetworkRule {

    private static final Field<Side> SIDE =
            Field.required("network.quality.side", ChoiceKind.of(Side.class, "network.side."));
    private static final Field<List<Inputs>> DAYS = Field.required(
            "network.quality.days", ListKind.of(QualityDay.COLUMNS).nonEmpty());

    @Override
    public String id() {
        return "network.quality";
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
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        List<LocalDate> sound = new ArrayList<>();
        List<LocalDate> unmeasured = new ArrayList<>();
        for (Inputs row : DailyRows.inOrder(inputs.get(DAYS), sheet)) {
            QualityDay day = new QualityDay(row, inputs.get(SIDE), inputs.get(DailyRows.PRICE), sheet);
            List<Line> lines = day.lines();
            lines.forEach(sheet::add);
            if (lines.isEmpty()) {
                (day.isMeasured() ? sound : unmeasured).add(row.get(DailyRows.DATE));
            }
        }
        DailyRows.note(sound, "6.1–6.4", "network.quality.sound", sheet);
        DailyRows.note(unmeasured, "6.1–6.4", "network.quality.unmeasured", sheet);
    }
}
