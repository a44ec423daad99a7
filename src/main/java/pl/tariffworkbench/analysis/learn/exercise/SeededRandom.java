package pl.tariffworkbench.analysis.learn.exercise;

import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;

/**
 * Random draws that are the same on every machine and in every release: it uses only what {@code java.util.Random}
 * specifies to the bit.
 */
final class SeededRandom {
    private final Random random;

    /** Each exercise has a generator of its own, so that it does not depend on how many came before it. */
    SeededRandom(long seed, ExerciseTopic topic, int round) {
        Random mixer = new Random(seed);
        // Seeds that are close give first numbers that are close, so each part is mixed in by a draw.
        mixer.setSeed(mixer.nextLong() + topic.code().hashCode());
        mixer.setSeed(mixer.nextLong() + round);
        this.random = new Random(mixer.nextLong());
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** The least plus a random whole number of steps, up to the most. */
    int between(int least, int most, int step) {
        return least + step * between(0, (most - least) / step);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    YearMonth monthFrom(YearMonth first, int count) {
        return first.plusMonths(random.nextInt(count));
    }
}
