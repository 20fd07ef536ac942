package org.idastar.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.idastar.harness.Answer;
import org.idastar.harness.Puzzle;
import org.idastar.harness.Search;
import org.idastar.harness.Solution;
import org.idastar.harness.SolvePlan;
import org.idastar.harness.Store;
import org.idastar.store.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --out}, {@code --shard} and {@code merge}. */
class SolveResumeTest {
    /** Korf's instance 2. */
    private static final String BOARD = "13 5 4 10 9 12 8 14 2 3 7 1 0 15 11 6";

    @TempDir
    Path folder;

    private Run run(Object... arguments) {
        return Run.of(List.of(arguments), "--format", "csv");
    }

    private List<Object> eights(Object... more) {
        return List.of(
                "solve", "--domain", "8-puzzle", "--random", 7, "--store", folder.resolve("store"), List.of(more));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSolveThatIsStoppedAgainAndAgainEndsWithTheSameMoves(boolean fast) {
        Puzzle puzzle = Puzzle.named("15-puzzle");
        List<byte[]> starts = List.of(puzzle.state("1 2 3 7 4 5 6 0 8 9 10 11 12 13 14 15"), puzzle.state(BOARD));
        try (Store store = Store.open(folder.resolve("store"), 2, Progress.SILENT)) {
            Search plain = store.search(puzzle.domain(), store.heuristic(puzzle.domain(), "md"));
            Search search = fast ? plain.fast() : plain;
            List<Answer> whole = search.plan(starts).run();
            List<Answer> resumed;
            Duration limit = Duration.ofNanos(200_000);
            do {
                limit = limit.multipliedBy(2);
                resumed = search.plan(starts)
                        .timeLimit(limit)
                        .recordIn(folder.resolve("out.jsonl"))
                        .run();
            } while (resumed.stream().anyMatch(answer -> answer.solution().status() != Solution.Status.SOLVED));
            assertThat(resumed)
                    .extracting(Answer::bestText)
                    .isEqualTo(whole.stream().map(Answer::bestText).toList());
        }
    }

    @Test
    void shardsMergeToTheWholeAndAFinishedFileIsOnlyPrinted() throws IOException {
        List<Path> files = IntStream.rangeClosed(1, 3)
                .mapToObj(shard -> folder.resolve(shard + ".jsonl"))
                .toList();
        Run first = run(eights("--shard", "1/3", "--out", files.get(0)));
        assertThat(first.column("id")).containsExactly("1", "4", "7");
        assertThat(run(eights("--shard", "1/3", "--out", files.get(0))).out()).isEqualTo(first.out());
        run(eights("--shard", "3/3", "--out", files.get(2)));
        assertThat(run("merge", files.get(0), files.get(2)).err()).contains("missing shards: 2");
        run(eights("--shard", "2/3", "--out", files.get(1)));
        Path cut = Files.write(
                folder.resolve("cut.jsonl"), Files.readAllLines(files.get(1)).subList(0, 1));
        assertThat(run("merge", files.get(0), cut, files.get(2)).err()).contains("unfinished shards: 2 (" + cut);

        Run merged = run("merge", files.get(2), files);

        for (String field : List.of("id", "state", "length", "moves")) {
            assertThat(merged.column(field)).isEqualTo(run(eights()).column(field));
        }
        assertThat(SolvePlan.merge(files)).extracting(Answer::bestText).isEqualTo(merged.column("moves"));
    }

    @Test
    void aFileOfOtherOptionsIsRefusedWithTheDifferenceAndLeftAlone() throws IOException {
        Path out = folder.resolve("out.jsonl");
        run(eights("--out", out));
        byte[] before = Files.readAllBytes(out);

        Run other = run(eights("--out", out, "--heuristic", "lc"));
        Run sweep = run(
                "sweep",
                "--domain",
                "8-puzzle",
                "--random",
                7,
                "--thresholds",
                9,
                "--store",
                folder.resolve("store"),
                "--out",
                out);

        assertThat(other.code()).isEqualTo(2);
        assertThat(other.err())
                .contains("heuristic is the default there, not 'lc'", "search is 'fast' there, not 'plain'");
        assertThat(sweep.code()).isEqualTo(2);
        assertThat(out).hasBinaryContent(before);
    }

    @Test
    void aFileThatIsCutAnywhereResumes() throws IOException {
        Path out = folder.resolve("out.jsonl");
        List<String> moves = run(eights("--out", out)).column("moves");
        byte[] whole = Files.readAllBytes(out);
        for (int length = 0; length < whole.length; length += whole.length / 7) {
            Files.write(out, Arrays.copyOf(whole, length));
            assertThat(run(eights("--out", out)).column("moves")).isEqualTo(moves);
        }
    }

    /** The file holds the beginning of threshold 53, and some of its parts. */
    @Test
    void aFileOfVersionOneResumesInTheMiddleOfAnIteration() throws IOException {
        Path out = folder.resolve("out.jsonl");
        try (InputStream kept = getClass().getResourceAsStream("/results/solve-1.jsonl")) {
            Files.copy(kept, out);
        }

        Run run = run("solve", "--state", BOARD, "--heuristic", "md", "--store", folder.resolve("store"), "--out", out);

        assertThat(run.column("length")).containsExactly("55");
        assertThat(run.err())
                .contains("resuming", "threshold 53: 4,994,961 expanded, 9,705,877 generated")
                .doesNotContain("threshold 51");
    }
}
