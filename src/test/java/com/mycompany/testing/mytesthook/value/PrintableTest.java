package com.mycompany.testing.mytesthook.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintableTest {
    @ParameterizedTest
    @ValueSource(strings = {"", " alias/key~", "café 表示 😀"})
    void whatIsSafeStaysAsItIs(String text) {
        assertThat(Printable.escape(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "001f", "007f", "009b", "202e", "d800"})
    void whatATerminalWouldActOnIsSpeltOut(String hex) {
        assertThat(Printable.escape("a" + (char) Integer.parseInt(hex, 16))).isEqualTo("a\\u" + hex);
    }
}
