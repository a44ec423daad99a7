package pl.tariffworkbench.io.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.text.Texts;

/**
 * Writes a case as an offer PDF for the customer, or draws its pages for a preview.
 *
 * @param today the offer's date, unless the case gives one
 */
public record OfferPdf(Case document, Seller seller, LocalDate today, Calculator calculator, Texts texts) {
    private static final float PREVIEW_DPI = 110;

    /** The scales that are tried in turn until the last page is more than half full. */
    private static final List<Float> SCALES = List.of(1f, 0.95f, 0.9f, 1.05f, 0.86f, 1.1f, 1.15f);

    private static final float WELL_FILLED = 0.55f;

    /** A longer document is not worth laying out at several scales. */
    private static final int MOST_PAGES_FITTED = 8;

    /** An image of each page, and the contents that they show. */
    public record Preview(List<BufferedImage> pages, OfferContents contents) {}

    private record Layout(ByteArrayOutputStream bytes, int pages, float lastPageFill) {}

    /** Cancelling leaves any old file as it was. */
    public void write(Path file, Progress progress) throws FileProblem {
        Optional<Message> problem = document.quote().problemWithDates(today);
        if (problem.isPresent()) {
            throw new FileProblem(problem.get()).in(file);
        }
        AtomicFileWriter.write(file, out -> out.write(fitted(contents(progress), progress)));
    }

    public Preview preview(Progress progress) throws FileProblem {
        OfferContents contents = contents(progress);
        try (PDDocument pdf = Loader.loadPDF(fitted(contents, progress))) {
            PDFRenderer renderer = new PDFRenderer(pdf);
            List<BufferedImage> pages = new ArrayList<>();
            for (int page = 0; page < pdf.getNumberOfPages(); page++) {
                progress.reached(page, pdf.getNumberOfPages());
                pages.add(renderer.renderImageWithDPI(page, PREVIEW_DPI));
            }
            return new Preview(pages, contents);
        } catch (IOException e) {
            throw new FileProblem(Message.of("pdf.preview.failed"), e);
        }
    }

    private OfferContents contents(Progress progress) {
        return OfferContents.of(document, today, calculator, texts, progress);
    }

    private byte[] fitted(OfferContents contents, Progress progress) throws IOException {
        List<Layout> tried = new ArrayList<>();
        for (float scale : SCALES) {
            progress.reached(tried.size(), SCALES.size());
            Layout layout = layOut(contents, scale);
            if (layout.pages == 1 || layout.pages > MOST_PAGES_FITTED || layout.lastPageFill >= WELL_FILLED) {
                return layout.bytes.toByteArray();
            }
            tried.add(layout);
        }
        Layout fullest = Collections.max(tried, Comparator.comparing(Layout::lastPageFill));
        return fullest.bytes.toByteArray();
    }

    private Layout layOut(OfferContents contents, float scale) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            pdf.getDocumentInformation().setTitle(contents.heading());
            pdf.getDocumentInformation().setAuthor(seller.name());
            pdf.getDocumentCatalog().setLanguage(texts.language().tag());

            PdfPageWriter pages = new PdfPageWriter(pdf, scale);
            new OfferPdfSectionsWriter(pages, seller, contents).draw();
            float fill = pages.fill();
            pages.finish(contents.draftMark(), contents.headingWith(document.customer()), texts);

            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return new Layout(bytes, pdf.getNumberOfPages(), fill);
        }
    }
}
