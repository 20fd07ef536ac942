package org.idastar.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCommandTest {
    @TempDir
    Path store;

    private Run model(Object... more) {
        return Run.of(Stream.concat(Stream.of("model", "--store", store, "--format", "csv"), Stream.of(more))
                .toArray());
    }

    @Test
    void printsTheDistributionAndThenARowForEachPairOfValues() {
        // The twelve boards of the 2x2 puzzle form a ring, on which md is the true distance.
        List<Map<String, String>> rows =
                model("--domain", "2x2", "--heuristic", "md").rows();
        assertThat(rows).hasSize(7 + 12);
        assertThat(rows.get(0)).containsOnlyKeys("parent", "value", "probability", "correlation");
        assertThat(rows.get(1)).containsEntry("parent", "").containsEntry("value", "1");
        assertThat(Double.parseDouble(rows.get(1).get("probability"))).isCloseTo(1 / 6.0, within(1e-12));
        assertThat(rows.get(8))
                .containsEntry("parent", "1")
                .containsEntry("value", "0")
                .containsEntry("probability", "0.5");
        // The values have a variance of 19/6, and the ends of every move differ by 1.
        assertThat(rows)
                .allSatisfy(row ->
                        assertThat(Double.parseDouble(row.get("correlation"))).isCloseTo(1 - 3 / 19.0, within(1e-12)));
    }

    @Test
    void aValueThatNeverVariesHasNoCorrelation() {
        assertThat(model("--domain", "cube", "--heuristic", "zero").column("correlation"))
                .containsExactly("", "");
    }

    @Test
    void theStoresCommandsCoverModels() {
        assertThat(model("--domain", "2x2", "--heuristic", "md").code()).isZero();
        List<String> files =
                Run.of("pdb", "list", "--store", store, "--format", "csv").column("path");
        assertThat(files).singleElement().asString().endsWith(".model");
        assertThat(Run.of("pdb", "verify", "--store", store, "--format", "csv").column("ok"))
                .containsExactly("true");
        assertThat(Run.of("pdb", "remove", "--store", store, files.get(0)).code())
                .isZero();
        assertThat(Path.of(files.get(0))).doesNotExist();
    }

    @Test
    void writesAPageAndSaysHowTheModelWasHad() {
        Path page = store.resolve("model.html");
        Run run = model("--domain", "3x2", "--heuristic", "md", "--samples", 500, "--report", page);
        assertThat(run.err()).contains("sampled from 500 states");
        assertThat(page).content(StandardCharsets.UTF_8).contains("Conditional distribution");
    }

    @ParameterizedTest
    @CsvSource({"--samples, 0", "--samples, -5", "--context, whole"})
    void refusesAWrongChoice(String option, String value) {
        Run run = model("--domain", "2x2", option, value);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(option.substring(2), value);
    }
}
