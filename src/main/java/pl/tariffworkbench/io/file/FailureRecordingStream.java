package pl.tariffworkbench.io.file;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Remembers why writing first failed. Libraries tend to hide that behind a failure of their own while closing. */
final class FailureRecordingStream extends FilterOutputStream {

    private @Nullable IOException firstFailure;

    FailureRecordingStream(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            firstFailure = Objects.requireNonNullElse(firstFailure, e);
            throw e;
        }
    }

    /** Some writers close the stream that they are given, and the file has yet to be forced to disk. */
    @Override
    public void close() throws IOException {
        flush();
    }

    void rethrowFailure() throws IOException {
        if (firstFailure != null) {
            throw firstFailure;
        }
    }
}
