package pl.tariffworkbench.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Hands a file from the menu, an argument, a drop or a double click to the part of the window that reads its kind. */
public record FileOpener(
        Workbench workbench,
        Consumer<Path> openCase,
        Consumer<Path> openTariff,
        Consumer<Path> openLesson,
        Consumer<Path> openTable) {

    /** Files of one type that are opened together. */
    private record Selection(ProductFileType type, List<Path> files) {}

    /** Asks for a file of any of the kinds. */
    public void choose() {
        workbench.desktop().files().toOpen(FileType.ANY_DOCUMENT).ifPresent(this::open);
    }

    public void open(Path file) {
        open(List.of(file));
    }

    /** The window shows one document at a time, so it opens the first file and names the rest. Tariffs are all added. */
    public void open(List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        List<Path> absolute = files.stream().map(Path::toAbsolutePath).toList();
        Message title = Message.of("shell.status.opening", nameOf(absolute.get(0)));
        workbench.jobs().start(title, progress -> select(absolute), selection -> open(selection, absolute));
    }

    private void open(Selection selection, List<Path> given) {
        List<String> others = given.stream()
                .filter(file -> !selection.files().contains(file))
                .map(FileOpener::nameOf)
                .toList();
        if (!others.isEmpty()) {
            workbench.warnings().accept(Message.of("shell.open.oneAtATime", others));
        }
        selection.files().forEach(file -> open(file, selection.type()));
    }

    private void open(Path file, ProductFileType type) {
        switch (type) {
            case CASE -> {
                if (!workbench.screen().get().showsOpenCase()) {
                    workbench.screen().set(ScreenId.CASE);
                }
                openCase.accept(file);
            }
            case TARIFF -> {
                workbench.screen().set(ScreenId.TARIFFS);
                openTariff.accept(file);
            }
            case LESSON -> {
                workbench.screen().set(ScreenId.LEARN);
                openLesson.accept(file);
            }
            case PORTFOLIO -> openTable.accept(file);
        }
    }

    private static Selection select(List<Path> files) throws FileProblem {
        ProductFileType type = typeOf(files.get(0));
        List<Path> selected = new ArrayList<>(files.subList(0, 1));
        for (Path other : files.subList(1, files.size())) {
            if (type == ProductFileType.TARIFF && typeOf(other) == type) {
                selected.add(other);
            }
        }
        return new Selection(type, selected);
    }

    /** By the extension where it is one of ours, and otherwise by the content. A portfolio may be a table or a case. */
    private static ProductFileType typeOf(Path file) throws FileProblem {
        Optional<ProductFileType> named =
                ProductFileType.byExtension(file).filter(type -> type != ProductFileType.PORTFOLIO);
        try {
            TextFile.checkSize(file);
            if (named.isPresent()) {
                return named.get();
            }
            if (FileType.PUBLICATION.matches(file)) {
                return ProductFileType.TARIFF;
            }
            return CsvOrXlsxTable.isTable(file) ? ProductFileType.PORTFOLIO : typeOf(JsonReader.read(file));
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    /** Whatever is neither a tariff nor a lesson goes to the case's reader, which says what is wrong with it. */
    private static ProductFileType typeOf(Value json) {
        if (json instanceof Value.Entries fields && fields.find("items").isEmpty()) {
            if (fields.find("family").isPresent()) {
                return ProductFileType.TARIFF;
            }
            if (fields.find("case").isPresent()) {
                return ProductFileType.LESSON;
            }
        }
        return ProductFileType.CASE;
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
