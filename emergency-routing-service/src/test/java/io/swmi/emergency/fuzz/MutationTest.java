package io.swmi.emergency.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The fuzzer's targets on seeded damage, quick enough for every build. */
class MutationTest {
    private static final int INPUTS = 3000;
    private static final byte[] TELLING = ";=&%,+-.\"0 9eN".getBytes(UTF_8);

    @TestFactory
    Stream<DynamicTest> anyOctetsGiveAValueOrANamedError() {
        return Targets.seeds().entrySet().stream()
                .map(target -> DynamicTest.dynamicTest(target.getKey().getSimpleName(), () -> {
                    Method decode = target.getKey().getMethod("fuzzerTestOneInput", byte[].class);
                    Random random = new Random(7);
                    for (int i = 0; i < INPUTS; i++) {
                        byte[] input = damaged(
                                target.getValue().get(i % target.getValue().size()), random);
                        assertThatCode(() -> decode.invoke(null, (Object) input))
                                .as(() -> HexFormat.of().formatHex(input))
                                .doesNotThrowAnyException();
                    }
                }));
    }

    private static byte[] damaged(byte[] seed, Random random) {
        byte[] input = Arrays.copyOf(seed, random.nextInt(4) == 0 ? random.nextInt(2 * seed.length) : seed.length);
        for (int left = input.length == 0 ? 0 : random.nextInt(1, 6); left > 0; left--) {
            int at = random.nextInt(input.length);
            input[at] = (byte)
                    switch (random.nextInt(3)) {
                        case 0 -> input[at] ^ (1 << random.nextInt(8));
                        case 1 -> TELLING[random.nextInt(TELLING.length)];
                        default -> random.nextInt();
                    };
        }
        return input;
    }
}
