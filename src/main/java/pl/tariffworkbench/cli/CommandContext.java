package pl.tariffworkbench.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffStore;
import pl.tariffworkbench.text.Texts;

/** The texts, output streams, user folder and calculator that all commands share. */
final class CommandContext {

    private final Texts texts;
    private final PrintWriter out;
    private final PrintWriter err;
    private final UserFolder folder;
    private final Map<String, TariffVersion> versionsByFile = new HashMap<>();
    private @Nullable Calculator calculator;

    CommandContext(Texts texts, PrintWriter out, PrintWriter err, UserFolder folder) {
        this.texts = texts;
        this.out = out;
        this.err = err;
        this.folder = folder;
    }

    Texts texts() {
        return texts;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    UserFolder folder() {
        return folder;
    }

    void println(String key, Object... arguments) {
        out.println(texts.get(key, arguments));
    }

    void printJson(Value json) {
        out.print(JsonWriter.document(json));
    }

    /** Prints a line on the error stream. */
    void warn(String key, Object... arguments) {
        warn(Message.of(key, arguments));
    }

    void warn(Message warning) {
        err.println(texts.of(warning));
    }

    /** A calculator that also has the versions embedded in a case. Warns where they differ from the library's. */
    Calculator calculatorFor(Case document) {
        TariffLibrary library = calculator().library();
        VersionsEmbeddedInCase.warnings(document, library).forEach(this::warn);
        return calculator().withLibrary(VersionsEmbeddedInCase.over(library, document));
    }

    /**
     * A calculator with the shipped versions and the user's own. They are read once, so a bad file is reported once.
     */
    Calculator calculator() {
        if (calculator == null) {
            calculator = new Calculator(AllRules.registry(), new TariffStore(folder, this::warn).library());
        }
        return calculator;
    }

    /**
     * Reads the versions that are given as files, and returns those files. Call it before the library is loaded, which
     * would set a damaged file of the user's folder aside.
     */
    List<Path> readVersionFiles(List<String> idsOrFiles) throws FileProblem {
        for (String name : idsOrFiles) {
            if (new File(name).isFile()) {
                versionsByFile.put(name, version(name));
            }
        }
        return versionsByFile.keySet().stream().map(Path::of).toList();
    }

    /**
     * Finds a version among the files that {@link #readVersionFiles} has read, or else in a case's library, which may
     * hold versions that the user does not have.
     */
    TariffVersion version(String idOrFile, TariffLibrary library) throws FileProblem {
        Optional<TariffVersion> known =
                Optional.ofNullable(versionsByFile.get(idOrFile)).or(() -> library.find(idOrFile));
        return known.isPresent() ? known.get() : version(idOrFile);
    }

    /** A version by its file or its id. A file is read first, so that a fault in it is reported and not set aside. */
    TariffVersion version(String idOrFile) throws FileProblem {
        try {
            Path file = Path.of(idOrFile);
            if (Files.isRegularFile(file) || ProductFileType.TARIFF.mayBe(file)) {
                return TariffReader.read(file);
            }
        } catch (InvalidPathException e) {
            // It may still be an id.
        }
        TariffLibrary library = calculator().library();
        List<String> ids = library.versions().stream().map(TariffVersion::id).toList();
        return library.find(idOrFile)
                .orElseThrow(() -> new FileProblem(
                        Message.of("check.cli.unknown", idOrFile, LenientNameMatcher.advice(idOrFile, ids))));
    }
}
