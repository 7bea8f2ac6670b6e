package com.mycompany.testing.mytesthook.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    /** In the text, % stands for a gap. */
    @ParameterizedTest
    @CsvSource({
        "logs-*, logs-, YES",
        "logs-*, logs, NO",
        "*, '', YES",
        "a?c, abc, YES",
        "a?c, ac, NO",
        "a.c, abc, NO",
        "[a], a, NO",
        "*a*b, xaxab, YES",
        "Logs, logs, NO",
        "logs-*, logs-%, YES",
        "logs-*, data-%, NO",
        "logs-*, %, MAYBE",
        "logs-?, logs-%, MAYBE",
        "*-logs, %-logs, YES",
        "*-logs, %-data, NO",
        "a*z, a%z, YES",
        "abc, a%c, MAYBE",
        "ac, a%c, MAYBE",
        "ab, %%ab, MAYBE"
    })
    void matches(String pattern, String text, Truth expected) {
        assertThat(new Glob(pattern).matches(text.replace('%', Glob.GAP))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "a%, ab, true",
        "a%, b, false",
        "%a, ba, true",
        "%a, ab, false",
        "a%, '', false",
        "a%c, %bc, true",
        "a, a, true",
        "a, ab, false"
    })
    void overlaps(String one, String other, boolean expected) {
        assertThat(Glob.overlap(one.replace('%', Glob.GAP), other.replace('%', Glob.GAP)))
                .isEqualTo(expected);
        assertThat(Glob.overlap(other.replace('%', Glob.GAP), one.replace('%', Glob.GAP)))
                .isEqualTo(expected);
    }

    @Test
    @Timeout(60)
    void manyStarsDoNotBacktrack() {
        assertThat(new Glob("*a".repeat(50) + "b").matches("a".repeat(2000))).isEqualTo(Truth.NO);
    }
}
