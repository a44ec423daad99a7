package pl.tariffworkbench.io.learn;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.learn.Glossary;
import pl.tariffworkbench.analysis.learn.GlossaryEntry;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.OmittedWhenEmpty;
import pl.tariffworkbench.io.json.ShippedJsonFile;

/** Loads the lessons and the glossary that come with the product. */
public final class ShippedLessonsAndGlossary {

    /** {@code samples} names, by lesson, the sample case whose tariff versions it carries. */
    private record CourseJson(List<String> lessons, Map<String, String> samples) {}

    private record GlossaryJson(List<EntryJson> entries) {}

    /** {@code clauses} is by the id of a version. */
    private record EntryJson(
            BilingualText term,
            @OmittedWhenEmpty String abbreviation,
            List<SymbolJson> symbols,
            BilingualText definition,
            Map<String, String> clauses,
            List<String> cells) {}

    private record SymbolJson(
            String symbol, @OmittedWhenEmpty String unit) {}

    private ShippedLessonsAndGlossary() {}

    /** In the order of teaching, which {@code lessons/course.json} gives. */
    public static List<Lesson> lessons() {
        CourseJson course = course();
        return course.lessons().stream()
                .map(name -> lesson(name, course.samples().get(name)))
                .toList();
    }

    /** Adds to a calculator the sample versions that the lessons embed, which their exercises use. */
    public static Calculator withSampleVersions(Calculator calculator) {
        TariffLibrary library = calculator.library();
        for (String sample : course().samples().values()) {
            for (TariffVersion version : versionsOf(sample)) {
                library = library.withOwn(version);
            }
        }
        return calculator.withLibrary(library);
    }

    public static Glossary glossary(TariffLibrary library) {
        return new Glossary(read("glossary/glossary.json", GlossaryJson.class).entries().stream()
                .map(entry -> entry(entry, library))
                .toList());
    }

    private static CourseJson course() {
        return read("lessons/course.json", CourseJson.class);
    }

    private static List<TariffVersion> versionsOf(String sampleCase) {
        return ShippedJsonFile.read(sampleCase, CaseFile::fromJson).tariffs();
    }

    private static <T extends Record> T read(String name, Class<T> type) {
        return ShippedJsonFile.read(name, json -> JsonRecords.read(JsonObject.document(json, 1), type));
    }

    private static Lesson lesson(String name, @Nullable String sample) {
        Lesson lesson = ShippedJsonFile.read("lessons/" + name, LessonFile::fromJson);
        return sample == null ? lesson : lesson.withDocument(lesson.document().withTariffs(versionsOf(sample)));
    }

    private static GlossaryEntry entry(EntryJson entry, TariffLibrary library) {
        List<GlossaryEntry.Symbol> symbols = entry.symbols().stream()
                .map(symbol -> new GlossaryEntry.Symbol(
                        symbol.symbol(), Unit.byCode(symbol.unit()).orElseThrow()))
                .toList();
        List<GlossaryEntry.Source> sources = entry.clauses().entrySet().stream()
                .map(clause ->
                        new GlossaryEntry.Source(library.find(clause.getKey()).orElseThrow(), clause.getValue()))
                .toList();
        return new GlossaryEntry(
                entry.term(), entry.abbreviation(), symbols, entry.definition(), sources, entry.cells());
    }
}
