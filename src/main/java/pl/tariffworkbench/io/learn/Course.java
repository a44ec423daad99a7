package pl.tariffworkbench.io.learn;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.learn.Glossary;
import pl.tariffworkbench.analysis.learn.GlossaryEntry;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;

/** The lessons and the glossary that come with the product. */
public final class Course {

    private Course() {}

    /** In the order of teaching, which {@code lessons/course.json} gives. */
    public static List<Lesson> lessons() {
        try {
            List<Lesson> lessons = new ArrayList<>();
            for (String name :
                    JsonObject.document(resource("lessons/course.json"), 1).texts("lessons")) {
                lessons.add(LessonFile.fromJson(resource("lessons/" + name)));
            }
            return List.copyOf(lessons);
        } catch (FileProblem e) {
            throw damaged(e);
        }
    }

    public static Glossary glossary(TariffLibrary library) {
        try {
            List<GlossaryEntry> entries = new ArrayList<>();
            for (JsonObject entry :
                    JsonObject.document(resource("glossary/glossary.json"), 1).objects("entries")) {
                entries.add(entry(entry, library));
            }
            return new Glossary(entries);
        } catch (FileProblem e) {
            throw damaged(e);
        }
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

    private static Value resource(String name) throws FileProblem {
        try (InputStream in = requireNonNull(Course.class.getResourceAsStream("/" + name), name)) {
            return JsonReader.parse(TextFile.decode(in.readAllBytes()));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static IllegalStateException damaged(Exception cause) {
        return new IllegalStateException("The installation is damaged: the shipped course cannot be read", cause);
    }
}
