package org.idastar.harness.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.idastar.store.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final Report EMPTY = new Report("<script>a&b", List.of(), List.of());

    @TempDir
    Path folder;

    @Test
    void holdsItsTextEscapedAndItsLibraryWithTheLicence() throws IOException {
        Path page = folder.resolve("page.html");
        Page.write(EMPTY, "idastar sweep", page);
        Page.write(EMPTY, "idastar model", page);
        assertThat(Files.readString(page))
                .contains("<h1>&lt;script&gt;a&amp;b</h1>", "idastar model", "Apache License", "Mike Bostock")
                .doesNotContain("<script>a&b", "idastar sweep");
        assertThat(folder.toFile().list()).containsExactly("page.html");
    }

    @Test
    void neverReplacesAFileThatIsNotAPage() throws IOException {
        Path starts = Files.writeString(folder.resolve("starts.txt"), "1 2 3 0");
        assertThatThrownBy(() -> Page.write(EMPTY, "", starts))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not an HTML page");
        assertThat(starts).hasContent("1 2 3 0");
    }

    @Test
    void refusesAFolderAndAMissingFolderBeforehand() {
        assertThatThrownBy(() -> Page.requireWritable(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> Page.requireWritable(folder.resolve("absent/page.html")))
                .hasMessageContaining("no such file or folder");
    }
}
