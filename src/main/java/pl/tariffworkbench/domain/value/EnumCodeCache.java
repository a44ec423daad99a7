package pl.tariffworkbench.domain.value;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Caches the codes of enum constants, since every line looks tariff cells up by them. */
final class EnumCodeCache {

    private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

    private static final ClassValue<Map<String, CodedEnum>> BY_CODE = new ClassValue<>() {
        @Override
        protected Map<String, CodedEnum> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(CodedEnum.class::cast)
                    .collect(Collectors.toMap(CodedEnum::code, constant -> constant));
        }
    };

    private EnumCodeCache() {}

    static Map<String, CodedEnum> constantsOf(Class<? extends CodedEnum> type) {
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
