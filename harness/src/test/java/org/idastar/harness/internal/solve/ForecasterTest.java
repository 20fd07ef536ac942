package org.idastar.harness.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecasterTest {
    @Test
    void aForecastsTimeLimitDoesNotHoldBackTheTablesOfTheSolve(@TempDir Path folder) {
        Ladder ladder = new Ladder(
                new TableStore(folder, new Workers(1), Progress.SILENT),
                Tiles.blankFirst(5, 5),
                new TreeOptions(false, 1, OptionalInt.empty()),
                new SolveOptions(true, OptionalLong.of(500_000_000), Duration.ofSeconds(1), false),
                1);

        assertThat(ladder.rungFor(1e15).name()).isEqualTo("zero-aware 6-6-6-6 in 6 ways");
    }

    @Test
    void onlyASolveOfMinutesGetsASecondLookAndThatIsOfSeconds() {
        assertThat(Forecaster.secondLook(170)).isEmpty();
        assertThat(Forecaster.secondLook(300)).contains(Duration.ofSeconds(3));
        assertThat(Forecaster.secondLook(Double.POSITIVE_INFINITY)).contains(Duration.ofSeconds(4));
    }
}
