package pl.tariffworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;

/** Refuses an export that cannot be written, or that would replace the file that it is made from. */
final class ExportTargetCheck {

    private ExportTargetCheck() {}

    /**
     * Call it before the first export is written, so that a command writes all its files or none. A null stands for an
     * export that was not asked for.
     */
    static void checkAll(List<Path> sources, @Nullable Path... exportsOrNulls) throws FileProblem {
        List<Path> exports = Stream.of(exportsOrNulls).filter(Objects::nonNull).toList();
        for (int i = 0; i < exports.size(); i++) {
            Path export = exports.get(i);
            if (sources.stream().anyMatch(source -> isSame(source, export))) {
                throw new FileProblem(Message.of("cli.calc.sameFile")).in(export);
            }
            AtomicFileWriter.checkWritable(export);
            if (exports.subList(0, i).stream().anyMatch(earlier -> isSame(earlier, export))) {
                throw new FileProblem(Message.of("cli.calc.sameExport")).in(export);
            }
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missingOrUnreadable) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
