package org.idastar.harness.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ForecasterTest {
    @Test
    void onlyASolveOfMinutesGetsASecondLookAndThatIsOfSeconds() {
        assertThat(Forecaster.secondLook(170)).isEmpty();
        assertThat(Forecaster.secondLook(300)).contains(Duration.ofSeconds(3));
        assertThat(Forecaster.secondLook(Double.POSITIVE_INFINITY)).contains(Duration.ofSeconds(4));
    }
}
