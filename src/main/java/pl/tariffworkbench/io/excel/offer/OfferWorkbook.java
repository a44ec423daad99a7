package pl.tariffworkbench.io.excel.offer;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.cases.FormulaSourceSheets;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.text.Texts;

/**
 * Writes a case as an offer workbook for the customer.
 *
 * @param today the offer's date, unless the case gives one
 */
public record OfferWorkbook(Case document, Seller seller, LocalDate today, Calculator calculator, Texts texts) {

    /** Each input and step of an offer's workbook has a name. A larger case is a portfolio, with a workbook of its own. */
    private static final int MOST_ITEMS = 60;

    public static boolean canHold(Case document) {
        return document.options().all().stream()
                .allMatch(option -> option.items().size() <= MOST_ITEMS);
    }

    /** Whether a case is meant for a customer: it has options, a need, or a quote's details. */
    public static boolean suits(Case document) {
        return canHold(document)
                && (document.options().count() > 1
                        || !document.offer().need().byName().isEmpty()
                        || !document.quote().equals(OfferLetterDetails.NONE));
    }

    /** Cancelling leaves any old file as it was. */
    public void write(Path file, Progress progress) throws FileProblem {
        Optional<Message> problem = document.quote().problemWithDates(today);
        if (problem.isPresent()) {
            throw new FileProblem(problem.get()).in(file);
        }
        Map<Integer, List<Settlement>> priced = new TreeMap<>();
        OfferContents.Listener collect = (option, settlement) ->
                priced.computeIfAbsent(option, position -> new ArrayList<>()).add(settlement);
        OfferContents offer = OfferContents.of(document, today, calculator, texts, progress, collect);

        WorkbookWriter.inMemory(file, offer.heading(), texts, workbook -> {
            workbook.markIfAnyDraft(offer.sources().versions());
            FormulaSourceSheets sources = FormulaSourceSheets.forCustomer(workbook);
            OfferChargesSheet charges = new OfferChargesSheet(workbook, sources, offer, priced);
            OfferFrontSheet front = new OfferFrontSheet(workbook, offer, charges);
            front.write(seller);
            OfferServiceAndScheduleSheets details = new OfferServiceAndScheduleSheets(workbook, offer, charges);
            workbook.moveToEnd(List.of(front.sheet(), details.services(), details.schedule(), charges.sheet()));
            workbook.moveToEnd(sources.sheets());
        });
    }
}
