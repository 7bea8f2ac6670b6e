package com.mycompany.testing.mytesthook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.mycompany.testing.mytesthook.support.Data;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    @Test
    void theMainCommandPrintsWhatTheReadmeShows() {
        Matcher shown = Pattern.compile("\\$ \\./mytesthook (.*?)\n(.*?)```", Pattern.DOTALL)
                .matcher(Data.read(Path.of("README.md")));
        assertThat(shown.find()).isTrue();

        Cli run = Cli.run(StringUtils.split(shown.group(1)));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsSubsequence(shown.group(2).split("\\.\\.\\.\n", -1));
    }
}
