package pl.tariffworkbench.io.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

    /** Cancelling leaves any old file as it was. */
    public void write(Path file, Progress progress) throws FileProblem {
        Optional<Message> problem = document.quote().problemWithDates(today);
        if (problem.isPresent()) {
            throw new FileProblem(problem.get()).in(file);
        }
        SafeFile.write(file, out -> out.write(bytes(progress)));
    }

    /** The first page, as a PNG. */
    public byte[] preview(Progress progress) throws FileProblem {
        try (PDDocument pdf = Loader.loadPDF(bytes(progress))) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, PREVIEW_DPI);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(page, "png", png);
            return png.toByteArray();
        } catch (IOException e) {
            throw new FileProblem(Message.of("pdf.preview.failed"), e);
        }
    }

    /** "Quote no. 12/2018". */
    public String heading() {
        String number = document.quote().number().strip();
        return number.isEmpty() ? texts.get("pdf.heading") : texts.get("pdf.heading.numbered", number);
    }

    private byte[] bytes(Progress progress) throws IOException {
        QuoteContents contents = new QuoteContents(document, calculator, texts, progress);
        try (PDDocument pdf = new PDDocument()) {
            pdf.getDocumentInformation().setTitle(heading());
            pdf.getDocumentInformation().setAuthor(seller.name());
            pdf.getDocumentCatalog().setLanguage(texts.language().tag());
            new QuoteLayout(new Pages(pdf), this, contents).draw();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }
}
