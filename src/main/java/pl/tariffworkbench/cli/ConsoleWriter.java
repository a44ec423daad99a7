package pl.tariffworkbench.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Writes to a terminal in its own code page, with a plain substitute for each sign that the code page lacks. */
public final class ConsoleWriter extends Writer {

    private final Writer out;
    private final CharsetEncoder codePage;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        this.out = new OutputStreamWriter(stream, charset);
        this.codePage = charset.newEncoder();
    }

    public static PrintWriter standardOutput() {
        return on(System.out, charsetOf("stdout", System.getProperties(), ConsoleWriter::isTerminal));
    }

    public static PrintWriter standardError() {
        return on(System.err, charsetOf("stderr", System.getProperties(), ConsoleWriter::isTerminal));
    }

    static PrintWriter on(OutputStream stream, Charset charset) {
        return new PrintWriter(new BufferedWriter(
                charset.equals(StandardCharsets.UTF_8)
                        ? new OutputStreamWriter(stream, charset)
                        : new ConsoleWriter(stream, charset)));
    }

    /**
     * A terminal gets its own code page, and files and pipes get UTF-8. Java 17 sets {@code sun.stdout.encoding} for a
     * terminal only. From Java 19 {@code stdout.encoding} is always set, and for a file it repeats the system's encoding.
     */
    static Charset charsetOf(String stream, Properties system, BooleanSupplier isTerminal) {
        Optional<Charset> ofSystem = codePageIn(system, "native.encoding");
        return codePageIn(system, "sun." + stream + ".encoding")
                .or(() -> codePageIn(system, stream + ".encoding")
                        .filter(charset -> !ofSystem.equals(Optional.of(charset)) || isTerminal.getAsBoolean()))
                .orElse(StandardCharsets.UTF_8);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        StringBuilder plain = new StringBuilder(length);
        for (int i = offset; i < offset + length; i++) {
            plain.append(codePage.canEncode(text[i]) ? String.valueOf(text[i]) : substituteFor(text[i]));
        }
        out.write(plain.toString());
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** Quotation marks become single ones, since a double one would end a string in JSON. */
    private static String substituteFor(char sign) {
        return switch (sign) {
            case '−', '–', '—', '─', '‑' -> "-";
            case '×' -> "x";
            case '÷' -> "/";
            case '·', '•' -> "|";
            case '„', '“', '”', '‘', '’', '′' -> "'";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '≠' -> "<>";
            case '≈' -> "~";
            case '±' -> "+/-";
            case '→' -> "->";
            case '←' -> "<-";
            case '↑' -> "^";
            case '↓' -> "v";
            case '›', '▸' -> ">";
            case '§' -> "par.";
            case '°' -> "deg ";
            case 'Σ' -> "sum";
            case 'Δ' -> "d";
            case 'µ', 'μ' -> "u";
            case '✓' -> "ok";
            case '€' -> "EUR";
            case 'ł' -> "l";
            case 'Ł' -> "L";
            default ->
                Character.UnicodeScript.of(sign) == Character.UnicodeScript.GREEK ? nameOf(sign) : withoutMarks(sign);
        };
    }

    /** Turns α into alpha. */
    private static String nameOf(char letter) {
        String name = Character.getName(letter);
        return name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
    }

    /** Turns ś into s, ³ into 3 and … into three dots. The encoder writes "?" for what is still unknown. */
    private static String withoutMarks(char sign) {
        return Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    /** Empty for UTF-8, and for ASCII, which is what Linux reports where no locale is set. */
    private static Optional<Charset> codePageIn(Properties system, String property) {
        try {
            return Optional.ofNullable(system.getProperty(property))
                    .map(Charset::forName)
                    .filter(charset ->
                            !charset.equals(StandardCharsets.US_ASCII) && !charset.equals(StandardCharsets.UTF_8));
        } catch (IllegalArgumentException unknownCharset) {
            return Optional.empty();
        }
    }

    /** Java 22 to 24 have a console even when output is redirected, and a new method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
