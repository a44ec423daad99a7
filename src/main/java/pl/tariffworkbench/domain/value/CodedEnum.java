package pl.tariffworkbench.domain.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An enum whose constants are spelt in files as lower-case words: {@code NO_EFFECT} is {@code no-effect}. */
public interface CodedEnum {

    String name();

    default String code() {
        return EnumCodeCache.of(name());
    }

    static <E extends Enum<E> & CodedEnum> Optional<E> find(Class<E> type, String code) {
        return Optional.ofNullable(type.cast(EnumCodeCache.constantsOf(type).get(code)));
    }

    static <E extends Enum<E> & CodedEnum> List<String> codes(Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.code())
                .toList();
    }
}
