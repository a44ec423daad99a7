package pl.tariffworkbench.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.fail;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.JavaProcess;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

class AtomicFileWriterTest {

    private static final String OLD = "the old file";
    private static final String RIGHTS = "unix:uid,gid,mode";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("case.json"), OLD);
    }

    @Test
    void replacesTheFileAndLeavesNothingElse() throws Exception {
        AtomicFileWriter.writeText(file, "żółć");

        assertThat(Files.readString(file)).isEqualTo("żółć");
        assertThat(folder.toFile().list()).containsExactly("case.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void keepsTheOwnerTheGroupAndThePermissionsFromTheFirstByte() throws Exception {
        if (System.getProperty("user.name").equals("root")) {
            Files.setAttribute(file, "unix:uid", 4321);
            Files.setAttribute(file, "unix:gid", 8765);
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw--w----"));
        Map<String, Object> rights = Files.readAttributes(file, RIGHTS);

        AtomicFileWriter.write(file, out -> {
            for (File sibling : folder.toFile().listFiles()) {
                assertThat(Files.readAttributes(sibling.toPath(), RIGHTS)).isEqualTo(rights);
            }
            out.write('x');
        });

        assertThat(file).hasContent("x");
        assertThat(Files.readAttributes(file, RIGHTS)).isEqualTo(rights);
    }

    @Test
    void aLockedTargetIsFoundBeforeAnythingIsWritten() throws IOException {
        try (FileChannel held = FileChannel.open(file, StandardOpenOption.WRITE)) {
            held.lock();

            FileProblem problem = catchThrowableOfType(
                    FileProblem.class, () -> AtomicFileWriter.write(file, out -> fail("The content was asked for")));
            assertThat(Fixtures.english(problem.reason())).contains("open in another program");
        }
        assertUntouched();
    }

    @Test
    void aFailureHalfwayLeavesTheOldFile() {
        FileProblem problem = catchThrowableOfType(
                FileProblem.class,
                () -> AtomicFileWriter.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));

        assertThat(Fixtures.english(problem.reason())).contains("case.json", "No space left", "Free some space");
        assertUntouched();
    }

    @Test
    void aFileThatWindowsKeepsLockedIsLeftAndNamed() {
        FileProblem problem = catchThrowableOfType(
                FileProblem.class,
                () -> AtomicFileWriter.write(file, out -> out.write(1), (draft, target) -> {
                    throw new AccessDeniedException(target.toString());
                }));

        assertThat(Fixtures.english(problem.reason())).contains("case.json", "open in another program");
        assertUntouched();
    }

    @Test
    void aBriefLockIsWaitedOut() throws Exception {
        AtomicInteger attempts = new AtomicInteger();

        AtomicFileWriter.write(file, out -> out.write('x'), (draft, target) -> {
            if (attempts.incrementAndGet() < 3) {
                throw new AccessDeniedException(target.toString());
            }
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        });

        assertThat(file).hasContent("x");
    }

    @Test
    void aMissingFolderIsNamedAsTheCause() {
        FileProblem problem = catchThrowableOfType(
                FileProblem.class, () -> AtomicFileWriter.writeText(folder.resolve("gone/case.json"), "x"));

        assertThat(Fixtures.english(problem.reason())).contains("The folder does not exist");
    }

    @Test
    void aKilledProcessLeavesTheOldFileAndTheNextSaveClearsUpAfterIt() throws Exception {
        Process writer = startWriter(List.of(), "pause");
        try (BufferedReader said = writer.inputReader(StandardCharsets.UTF_8)) {
            assertThat(said.readLine()).isEqualTo("halfway");
            // This save must not take the running one's file for a leftover.
            AtomicFileWriter.writeText(file, OLD);
        } finally {
            writer.destroyForcibly().waitFor();
        }

        assertThat(file).hasContent(OLD);
        assertThat(folder.toFile().list()).hasSize(2);

        Files.writeString(folder.resolve(".saving-notes.tmp"), "someone else's");
        AtomicFileWriter.writeText(folder.resolve("other.json"), "x");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("case.json", "other.json", ".saving-notes.tmp");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSystemThatRunsOutOfRoomLeavesTheOldFile() throws Exception {
        assertThat(outputOf(startWriter(List.of("prlimit", "--fsize=65536"), "finish")))
                .contains("could not be written")
                .doesNotContain("unclosed");
        assertUntouched();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderLeavesTheOldFile() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));

        assertThat(outputOf(startWriter(JavaProcess.boundByPermissions(), "finish")))
                .contains("Writing here is not allowed");
        assertUntouched();
    }

    private void assertUntouched() {
        assertThat(file).hasContent(OLD);
        assertThat(folder.toFile().list()).containsExactly("case.json");
    }

    private Process startWriter(List<String> launcher, String mode) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(JavaProcess.command(WritingProcess.class, List.of(), List.of(file.toString(), mode)));
        return new ProcessBuilder(command).start();
    }

    private static String outputOf(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** Saves a megabyte over a file. Told to pause, it stops halfway and waits to be killed. */
    static final class WritingProcess {

        public static void main(String[] arguments) {
            try {
                AtomicFileWriter.write(Path.of(arguments[0]), out -> {
                    try {
                        out.write(new byte[500_000]);
                    } catch (IOException e) {
                        // As a zip library does.
                        throw new IllegalStateException("unclosed entries");
                    }
                    if (arguments[1].equals("pause")) {
                        System.out.println("halfway");
                        System.in.readAllBytes();
                    }
                    out.write(new byte[500_000]);
                });
            } catch (FileProblem problem) {
                System.out.println(new Texts(Language.ENGLISH).of(problem.reason()));
            }
        }

        private WritingProcess() {}
    }
}
