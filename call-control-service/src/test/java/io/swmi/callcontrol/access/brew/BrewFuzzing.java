package io.swmi.callcontrol.access.brew;

import io.swmi.testing.Jazzer;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BrewFuzzing {
    @Test
    void noInputCrashesOrHangsTheDecoder() throws IOException, InterruptedException {
        Jazzer.fuzz(
                Samples.class, Samples.ALL.keySet().stream().map(Samples::bytes).toList());
    }
}
