package pl.tariffworkbench.text.parse;

import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Message;

/** The result of parsing a typed text: a value, or the reason why there is none. */
public sealed interface Parsed<T> {

    static <T> Parsed<T> of(T value) {
        return new Success<>(value);
    }

    static <T> Parsed<T> failure(Message problem) {
        return new Failure<>(problem);
    }

    default Optional<T> found() {
        return this instanceof Success<T> success ? Optional.of(success.value()) : Optional.empty();
    }

    default Optional<Message> problem() {
        return this instanceof Failure<T> failure ? Optional.of(failure.reason()) : Optional.empty();
    }

    default <U> Parsed<U> map(Function<T, U> conversion) {
        return flatMap(value -> of(conversion.apply(value)));
    }

    /** Applies a further parsing step to the value, if there is one. */
    default <U> Parsed<U> flatMap(Function<T, Parsed<U>> next) {
        return found().map(next).orElseGet(() -> failure(problem().orElseThrow()));
    }

    /** Fails if the check finds a problem with the value. */
    default Parsed<T> checked(Function<T, Optional<Message>> check) {
        return found().flatMap(check).map(Parsed::<T>failure).orElse(this);
    }

    record Success<T>(T value) implements Parsed<T> {}

    record Failure<T>(Message reason) implements Parsed<T> {}
}
