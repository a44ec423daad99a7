package pl.tariffworkbench.io.offer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.io.offer.OptionComparisonRow.Subject;
import pl.tariffworkbench.text.Texts;

/** An offer in a few lines of plain text, to paste into the e-mail that carries it. */
public final class OfferEmailText {
    private static final Set<Subject> SHOWN =
            EnumSet.of(Subject.FACILITY, Subject.PERIOD, Subject.NET, Subject.GROSS, Subject.NET_EURO, Subject.PER_MWH);

    private OfferEmailText() {}

    public static String of(OfferContents offer) {
        Texts texts = offer.texts();
        List<String> lines = new ArrayList<>();
        lines.add(
                offer.headingWith(offer.document().customer(), offer.document().title()));
        if (!offer.draftMark().isEmpty()) {
            lines.add(offer.draftMark());
        }
        offer.needInWords().ifPresent(lines::add);

        for (PricedOfferOptionContents option : offer.options()) {
            lines.add("");
            if (offer.hasChoice()) {
                lines.add(texts.of(option.markedTitle()));
            }
            int column = offer.options().indexOf(option);
            for (OptionComparisonRow row : offer.comparison()) {
                OptionComparisonRow.Cell cell = row.cells().get(column);
                if (SHOWN.contains(row.subject()) && !cell.equals(OptionComparisonRow.Cell.NOTHING)) {
                    lines.add("- " + row.label() + ": " + cell.text());
                }
            }
        }

        offer.changesHeading().ifPresent(heading -> Collections.addAll(lines, "", heading));
        offer.changes().forEach(change -> lines.add("- " + change));
        Collections.addAll(lines, "", texts.get("offer.summary.validity", offer.validUntil()), offer.disclaimer());
        return String.join("\n", lines).strip();
    }
}
