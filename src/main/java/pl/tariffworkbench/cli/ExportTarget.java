package pl.tariffworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.SafeFile;

/** Refuses an export that cannot be written, or that would replace the file that it is made from. */
final class ExportTarget {

    private ExportTarget() {}

    static Path otherThan(Path source, Path export) throws FileProblem {
        try {
            if (Files.exists(export) && Files.isSameFile(export, source)) {
                throw new FileProblem(Message.of("cli.calc.sameFile")).in(export);
            }
            SafeFile.checkWritable(export);
            return export;
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e).in(export);
        }
    }
}
