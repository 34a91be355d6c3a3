package io.swmi.emergency.fuzz;

import io.swmi.testing.Jazzer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DecodersFuzzing {

    @TestFactory
    Stream<DynamicTest> noInputCrashesOrHangsADecoder() {
        return Targets.seeds().entrySet().stream()
                .map(target -> DynamicTest.dynamicTest(
                        target.getKey().getSimpleName(), () -> Jazzer.fuzz(target.getKey(), target.getValue())));
    }
}
