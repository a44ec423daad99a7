package pl.tariffworkbench.io.excel.offer;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OptionComparisonRow;
import pl.tariffworkbench.io.offer.OptionComparisonRow.Subject;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.io.pdf.SellerLogo;
import pl.tariffworkbench.text.Texts;

/** Writes the first sheet: the seller, the customer, the dates and notes, and the options side by side. */
final class OfferFrontSheet {
    private static final int LABEL_WIDTH = 40;

    /** Shared among the options, so that the page has the same width however many there are. */
    private static final int OPTIONS_WIDTH = 80;

    /** In pixels. */
    private static final double LOGO_WIDTH = 230;

    private static final double LOGO_HEIGHT = 70;
    private static final float LOGO_ROW_POINTS = 58;

    private final WorkbookWriter workbook;
    private final OfferContents offer;
    private final OfferChargesSheet charges;
    private final Texts texts;
    private final SheetWriter sheet;

    /** The cells of each row of the comparison that has been written, by option. */
    private final Map<Subject, List<SheetAddress>> written = new EnumMap<>(Subject.class);

    OfferFrontSheet(WorkbookWriter workbook, OfferContents offer, OfferChargesSheet charges) {
        this.workbook = workbook;
        this.offer = offer;
        this.charges = charges;
        this.texts = offer.texts();

        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text("", LABEL_WIDTH)));
        int width = OPTIONS_WIDTH / Math.max(2, offer.options().size());
        for (PricedOfferOptionContents option : offer.options()) {
            columns.add(SheetColumn.figures(offer.hasChoice() ? texts.of(option.markedTitle()) : option.name(), width));
        }
        sheet = workbook.sheet(texts.get("offer.heading"), columns);
    }

    SheetWriter sheet() {
        return sheet;
    }

    void write(Seller seller) {
        seller.logo().ifPresent(this::logo);
        paragraph(seller.name(), ExcelStyle.SUBTITLE);
        paragraph(seller.details(), ExcelStyle.NOTE);
        sheet.paragraph(offer.heading(), ExcelStyle.TITLE);
        paragraph(offer.document().title(), ExcelStyle.SUBTITLE);
        paragraph(offer.draftMark(), ExcelStyle.ALERT);

        sheet.gap();
        OfferLetterDetails quote = offer.document().quote();
        String customer = (offer.document().customer() + "\n" + quote.address()).strip();
        if (!customer.isEmpty()) {
            sheet.row().quietText(texts.get("offer.customer")).text(customer);
        }
        sheet.row().quietText(texts.get("offer.date")).day(offer.date());
        sheet.row().quietText(texts.get("offer.validUntil")).day(offer.validUntil());
        paragraph(quote.note(), ExcelStyle.BODY);
        section(texts.get("offer.need"), offer.needInWords().stream().toList());
        section(offer.changesHeading().orElse(""), offer.changes());

        comparison();
        if (offer.refused() > 0) {
            sheet.paragraph(texts.get("offer.incomplete", offer.refused()), ExcelStyle.ALERT);
        }
        paragraph(offer.disclaimer(), ExcelStyle.NOTE);
        section(texts.get("offer.notes"), offer.notes());
        List<String> sources = offer.sources().citations(texts).stream()
                .map(citation -> citation.title() + "\n" + String.join("\n", citation.details()))
                .toList();
        section(texts.get("offer.sources"), sources);
        sheet.gap();
        sheet.note(texts.get("offer.sheet.live"));
    }

    private void comparison() {
        sheet.heading(texts.get(offer.hasChoice() ? "offer.comparison" : "offer.services"));
        if (offer.hasChoice()) {
            sheet.header();
        }
        for (OptionComparisonRow compared : offer.comparison()) {
            ExcelStyle style = compared.subject().isTotal() ? ExcelStyle.TOTAL : ExcelStyle.BODY;
            SheetRowWriter row = sheet.row(style).text(compared.label());
            List<SheetAddress> cells = new ArrayList<>();
            for (OptionComparisonRow.Cell cell : compared.cells()) {
                Optional<String> formula = cell.number().flatMap(number -> formula(compared.subject(), cells.size()));
                if (formula.isPresent()) {
                    row.formula(formula.get(), cell.number().orElseThrow(), ExcelNumberFormats.MONEY);
                } else if (cell.number().isPresent()) {
                    row.number(cell.number().get(), style);
                } else {
                    row.text(cell.text());
                }
                cells.add(row.last());
            }
            written.put(compared.subject(), cells);
        }

        int recommended = offer.options().indexOf(offer.recommended());
        workbook.defineName("Total_net", cell(Subject.NET, recommended));
        workbook.defineName("Total_vat", cell(Subject.VAT, recommended));
        workbook.defineName("Total_gross", cell(Subject.GROSS, recommended));
    }

    /** The cell's Excel formula; empty for a row that is not an amount of money. */
    private Optional<String> formula(Subject subject, int column) {
        PricedOfferOptionContents option = offer.options().get(column);

        String perYear = "*12/" + option.price().monthsCharged();
        String perMwh = "/" + offer.volumeOf(option).orElse(BigDecimal.ONE).toPlainString();
        EuroRate euro = offer.document().quote().euro();
        String inEuro = euro == null ? "" : "/" + euro.rate().toPlainString();
        return switch (subject) {
            case FACILITY, PERIOD, CONTRACTS, VOLUME, INJECTION, WITHDRAWAL, FILL_BY -> Optional.empty();
            case NET -> Optional.of(charges.netOf(option));
            case VAT -> Optional.of(charges.vatOf(option, sheet.name()));
            case GROSS ->
                Optional.of(CommonExcelFormulas.sum(List.of(
                        cell(Subject.NET, column).relative(),
                        cell(Subject.VAT, column).relative())));
            case NET_EURO -> fromNet(column, inEuro);
            case PER_YEAR -> fromNet(column, perYear);
            case PER_MWH -> fromNet(column, perMwh);
            case PER_MWH_YEAR -> fromNet(column, perYear + perMwh);
            case PER_MWH_EURO -> fromNet(column, perMwh + inEuro);
        };
    }

    /** An option's net amount with some arithmetic after it, rounded to the grosz. */
    private Optional<String> fromNet(int column, String arithmetic) {
        return Optional.of(OfferChargesSheet.toGrosz(cell(Subject.NET, column).relative() + arithmetic));
    }

    private SheetAddress cell(Subject subject, int column) {
        return requireNonNull(written.get(subject)).get(column);
    }

    /** Draws the logo within the first cell, in a row of its own. */
    private void logo(SellerLogo logo) {
        sheet.gap();
        Sheet canvas = sheet.sheet();
        canvas.getRow(0).setHeightInPoints(LOGO_ROW_POINTS);
        BufferedImage picture = logo.picture();
        double size = Math.min(LOGO_WIDTH / picture.getWidth(), LOGO_HEIGHT / picture.getHeight());
        ClientAnchor anchor = new XSSFClientAnchor();
        anchor.setDx2(Units.pixelToEMU((int) (picture.getWidth() * size)));
        anchor.setDy2(Units.pixelToEMU((int) (picture.getHeight() * size)));
        canvas.createDrawingPatriarch()
                .createPicture(anchor, canvas.getWorkbook().addPicture(logo.png(), Workbook.PICTURE_TYPE_PNG));
    }

    private void section(String title, List<String> paragraphs) {
        if (!paragraphs.isEmpty()) {
            sheet.heading(title);
            paragraphs.forEach(paragraph -> paragraph(paragraph, ExcelStyle.BODY));
        }
    }

    private void paragraph(String text, ExcelStyle style) {
        if (!text.isBlank()) {
            sheet.paragraph(text.strip(), style);
        }
    }
}
