package mixplan.release.corpus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The choices that a seed makes, the workbook's language among them. */
final class Dice {
    private final Random random;
    private final boolean russian;

    Dice(long seed) {
        // The first draws of a Random are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
        russian = chance(0.4);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    String figure(int least, int most) {
        return Integer.toString(between(least, most));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** The words of the workbook's language, which are parted by bars. */
    List<String> words(String english, String inRussian) {
        return List.of((russian ? inRussian : english).split("\\|", -1));
    }

    /** Mostly the first of the words, and now and then a synonym. */
    String word(String english, String inRussian) {
        List<String> words = words(english, inRussian);
        return chance(0.7) ? words.get(0) : oneOf(words);
    }
}
