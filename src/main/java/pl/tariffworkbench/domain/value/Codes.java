package pl.tariffworkbench.domain.value;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The codes of enum constants, each spelt once: tariff cells are looked up by them for every line. */
final class Codes {

    private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

    private Codes() {}

    static String of(String constantName) {
        return BY_NAME.computeIfAbsent(
                constantName, name -> name.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
