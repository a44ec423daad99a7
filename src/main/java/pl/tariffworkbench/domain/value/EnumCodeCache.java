package pl.tariffworkbench.domain.value;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The codes of enum constants, each spelt once: tariff cells are looked up by them for every line. */
final class EnumCodeCache {

    private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

    private static final ClassValue<Map<String, Coded>> BY_CODE = new ClassValue<>() {
        @Override
        protected Map<String, Coded> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(Coded.class::cast)
                    .collect(Collectors.toMap(Coded::code, constant -> constant));
        }
    };

    private EnumCodeCache() {}

    static Map<String, Coded> constantsOf(Class<? extends Coded> type) {
        return BY_CODE.get(type);
    }

    static String of(String constantName) {
        String code = BY_NAME.get(constantName);
        if (code == null) {
            code = constantName.toLowerCase(Locale.ROOT).replace('_', '-');
            BY_NAME.put(constantName, code);
        }
        return code;
    }
}
