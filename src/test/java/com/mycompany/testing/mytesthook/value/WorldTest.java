package com.mycompany.testing.mytesthook.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorldTest {
    @Test
    void answersAboutOneUnknownAgree() {
        List<String> worlds = World.explore(
                world -> world.is("Env", "prod") + " " + world.is("Env", "dev") + " " + world.is("Env", "prod"));

        assertThat(worlds).containsExactlyInAnyOrder("YES NO YES", "NO YES NO", "NO NO NO");
    }

    @Test
    void anUnknownAmongCandidatesIsEachInTurn() {
        assertThat(World.explore(
                        world -> world.oneOf("Env", List.of("a", "b", "c")).orElseThrow()))
                .containsExactly("a", "b", "c");
        assertThat(World.undivided().oneOf("Env", List.of("a", "b"))).isEmpty();
    }

    @Test
    void theNumberOfWorldsIsBounded() {
        List<List<Truth>> worlds = World.explore(world ->
                IntStream.range(0, 40).mapToObj(i -> world.is("P" + i, "x")).toList());

        assertThat(worlds).hasSize(129).anyMatch(answers -> answers.contains(Truth.MAYBE));
    }
}
