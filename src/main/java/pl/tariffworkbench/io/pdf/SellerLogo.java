package pl.tariffworkbench.io.pdf;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/** The seller's logo, kept as a small PNG of our own so that it outlives the file that it came from. */
public final class SellerLogo {
    /** Sharp in print at the size of a letterhead. */
    private static final int LONGEST_SIDE = 800;

    /** A larger picture is subsampled to this as it is read, so that none can fill the memory. */
    private static final int LONGEST_SIDE_READ = 3 * LONGEST_SIDE;

    private static final long MOST_PIXELS = 200_000_000;

    private final BufferedImage picture;
    private final byte[] png;

    private SellerLogo(BufferedImage picture) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", bytes);
        this.picture = picture;
        this.png = bytes.toByteArray();
    }

    public static SellerLogo read(Path file) throws FileProblem {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e).in(file);
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    static SellerLogo read(InputStream in) throws FileProblem {
        try (ImageInputStream source = new MemoryCacheImageInputStream(in)) {
            ImageReader reader = ImageIO.getImageReaders(source).next();
            try {
                reader.setInput(source);
                return new SellerLogo(shrunk(subsampled(reader)));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            // The decoders throw all manner of unchecked exceptions at a damaged file.
            throw new FileProblem(Message.of("pdf.logo.unreadable"), e);
        }
    }

    public byte[] png() {
        return png.clone();
    }

    public BufferedImage picture() {
        return picture;
    }

    private static BufferedImage subsampled(ImageReader reader) throws IOException {
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
            throw new IOException("Too many pixels");
        }
        int every = 1 + Math.max(reader.getWidth(0), reader.getHeight(0)) / LONGEST_SIDE_READ;
        ImageReadParam subsampling = reader.getDefaultReadParam();
        subsampling.setSourceSubsampling(every, every, 0, 0);
        return reader.read(0, subsampling);
    }

    private static BufferedImage shrunk(BufferedImage original) {
        double scale = Math.min(1, (double) LONGEST_SIDE / Math.max(original.getWidth(), original.getHeight()));
        int width = Math.max(1, (int) (original.getWidth() * scale));
        int height = Math.max(1, (int) (original.getHeight() * scale));
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Image scaled = scale == 1 ? original : original.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING);
        Graphics2D canvas = result.createGraphics();
        canvas.drawImage(scaled, 0, 0, null);
        canvas.dispose();
        return result;
    }
}
