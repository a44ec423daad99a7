package pl.tariffworkbench.io.learn;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.learn.Glossary;
import pl.tariffworkbench.analysis.learn.GlossaryEntry;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.ShippedFile;

/** The lessons and the glossary that come with the product. */
public final class Course {

    private Course() {}

    /** In the order of teaching, which {@code lessons/course.json} gives. */
    public static List<Lesson> lessons() {
        return ShippedFile.read("lessons/course.json", json -> {
            JsonObject course = JsonObject.document(json, 1);
            List<Lesson> lessons = new ArrayList<>();
            for (String name : course.texts("lessons")) {
                Lesson lesson = ShippedFile.read("lessons/" + name, LessonFile::fromJson);
                lessons.add(course.object("samples")
                        .findText(name)
                        .map(sample -> withVersionsOf(sample, lesson))
                        .orElse(lesson));
            }
            return lessons;
        });
    }

    /** A lesson on a tariff that is not shipped carries the versions of a sample case. */
    private static Lesson withVersionsOf(String sample, Lesson lesson) {
        return lesson.withDocument(lesson.document()
                .withTariffs(ShippedFile.read(sample, CaseFile::fromJson).tariffs()));
    }

    public static Glossary glossary(TariffLibrary library) {
        return ShippedFile.read("glossary/glossary.json", json -> {
            List<GlossaryEntry> entries = new ArrayList<>();
            for (JsonObject entry : JsonObject.document(json, 1).objects("entries")) {
                entries.add(entry(entry, library));
            }
            return new Glossary(entries);
        });
    }

    private static GlossaryEntry entry(JsonObject entry, TariffLibrary library) throws FileProblem {
        entry.allowOnly("term", "abbreviation", "symbols", "definition", "clauses", "cells");
        List<GlossaryEntry.Symbol> symbols = new ArrayList<>();
        for (JsonObject symbol : entry.objects("symbols")) {
            symbols.add(new GlossaryEntry.Symbol(
                    symbol.text("symbol"),
                    Unit.byCode(symbol.findText("unit").orElse("")).orElseThrow()));
        }
        JsonObject clauses = entry.object("clauses");
        List<GlossaryEntry.Source> sources = new ArrayList<>();
        for (String version : clauses.entries().byName().keySet()) {
            sources.add(new GlossaryEntry.Source(library.find(version).orElseThrow(), clauses.text(version)));
        }
        return new GlossaryEntry(
                entry.localText("term"),
                entry.findText("abbreviation").orElse(""),
                symbols,
                entry.localText("definition"),
                sources,
                entry.texts("cells"));
    }
}
