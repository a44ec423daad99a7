package pl.tariffworkbench.io.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.SafeFile;
import pl.tariffworkbench.text.Texts;

/**
 * A case as a quote for the customer.
 *
 * @param today the quote's date, unless the case gives one
 */
public record QuotePdf(Case document, Seller seller, LocalDate today, Calculator calculator, Texts texts) {
    private static final float PREVIEW_DPI = 76;

    /** A picture of the first page, and what it cannot show of the rest. */
    public static final class Preview {

        private final byte[] png;
        private final int pageCount;
        private final BigDecimal net;
        private final boolean hasRefusals;

        private Preview(byte[] png, int pageCount, QuoteContents contents) {
            this.png = png;
            this.pageCount = pageCount;
            this.net = contents.totals().net();
            this.hasRefusals = contents.refused() > 0;
        }

        public InputStream png() {
            return new ByteArrayInputStream(png);
        }

        public int pageCount() {
            return pageCount;
        }

        public BigDecimal net() {
            return net;
        }

        public boolean hasRefusals() {
            return hasRefusals;
        }
    }

    /** Cancelling leaves any old file as it was. */
    public void write(Path file, Progress progress) throws FileProblem {
        Optional<Message> problem = document.quote().problemWithDates(today);
        if (problem.isPresent()) {
            throw new FileProblem(problem.get()).in(file);
        }
        SafeFile.write(file, out -> out.write(bytes(new QuoteContents(document, calculator, texts, progress))));
    }

    public Preview preview(Progress progress) throws FileProblem {
        QuoteContents contents = new QuoteContents(document, calculator, texts, progress);
        try (PDDocument pdf = Loader.loadPDF(bytes(contents))) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, PREVIEW_DPI);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(page, "png", png);
            return new Preview(png.toByteArray(), pdf.getNumberOfPages(), contents);
        } catch (IOException e) {
            throw new FileProblem(Message.of("pdf.preview.failed"), e);
        }
    }

    /** "Quote no. 12/2018". */
    public String heading() {
        String number = document.quote().number().strip();
        return number.isEmpty() ? texts.get("pdf.heading") : texts.get("pdf.heading.numbered", number);
    }

    private byte[] bytes(QuoteContents contents) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            pdf.getDocumentInformation().setTitle(heading());
            pdf.getDocumentInformation().setAuthor(seller.name());
            pdf.getDocumentCatalog().setLanguage(texts.language().tag());
            new QuoteLayout(new PdfPages(pdf), this, contents).draw();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }
}
