package org.rebill.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A check of the manual that noticed nothing would let every page go stale. */
class WalkthroughTest {
    @ParameterizedTest
    @CsvSource({
        "old,                a/b,           a/b",
        "a/.../e,            a/b//d/e,      a/.../e",
        "x/y/...,            a/b/c/d,       a/b/...",
        "x/y/...,            a/b/c//e,      a/b/c/...",
        ".../x,              a/b//d/e,      .../d/e",
        "x/y/z/...,          a/b,           a/b",
        "... first 1 last 2, a/b//d/e/f,    a/.../e/f"
    })
    void staleOutputIsReplacedAndCutBetweenParagraphs(String shown, String real, String expected) {
        assertThat(ShownOutput.refreshed(List.of(shown.split("/", -1)), List.of(real.split("/", -1))))
                .containsExactly(expected.split("/", -1));
    }

    @Test
    void aCommandSeesTheFilesAboveIt(@TempDir Path scratch) throws Exception {
        String page = "```yaml\n# a/b.yaml\nprice: 2\n```\nThen:\n```console\n$ cat \\\n  a/b.yaml\nprice: 1\n```\n";
        assertThat(Walkthrough.refreshed(page, new ReadersFolder(scratch)))
                .isEqualTo(page.replace("price: 1", "price: 2"));
    }

    @Test
    void aFailureThatThePageDoesNotExpectIsNeverWrittenIntoIt(@TempDir Path scratch) throws Exception {
        ReadersFolder folder = new ReadersFolder(scratch);
        String page = "```console\n$ exit 2\n```\n";
        assertThatThrownBy(() -> Walkthrough.refreshed(page, folder)).hasMessageContaining("exit status");
        assertThat(Walkthrough.refreshed("<!-- exit 2 -->\n" + page, folder)).endsWith(page);
    }
}
