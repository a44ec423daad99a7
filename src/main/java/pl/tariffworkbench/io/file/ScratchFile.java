package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A temporary file for data on its way to an export. The system deletes it however the process ends: on Unix the file
 * has no name from the moment it is opened, and Windows deletes it with its last handle.
 */
public final class ScratchFile extends OutputStream {

    private static final int BUFFER_BYTES = 1 << 16;

    /** The temporary folder has failed, and not the place that the user chose. */
    static final class Failure extends IOException {
        Failure(IOException cause) {
            super(cause);
        }
    }

    private final FileChannel channel;

    public ScratchFile() throws IOException {
        try {
            channel = FileChannel.open(
                    Files.createTempFile(folder(), "tariff-workbench-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    static Path folder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
        try {
            while (rest.hasRemaining()) {
                channel.write(rest);
            }
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    public void copyTo(OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        channel.position(0);
        while (channel.read(buffer) > 0) {
            out.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
