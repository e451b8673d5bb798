package org.ellcert.engine.internal.algebra.floating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BlockTriangleTest {
    @Test
    void blocksComeAfterThoseThatTheyNeedAndApartFromTheRest() {
        int[][] pattern = {{1, 2, 3}, {2, 3}, {3, 2}, {0}, {4, 5}, {5}};
        assertThat(BlockTriangle.of(pattern).stream()
                        .map(group -> group.stream()
                                .map(block -> Arrays.stream(block.columns())
                                        .sorted()
                                        .boxed()
                                        .toList())
                                .toList()
                                .toString()))
                .containsExactlyInAnyOrder("[[2, 3], [1]]", "[[0]]", "[[5], [4]]");
    }
}
