package mixplan.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RankingTest {
    @Test
    void picksTheLargestFirstAndEqualOnesInOrder() {
        double[] values = {1, 5, Double.NaN, 7, 5, -2};
        assertThat(Ranking.largest(values, 3)).containsExactly(3, 1, 4);
        assertThat(Ranking.largest(values, 10)).containsExactly(3, 1, 4, 0, 5);
    }
}
