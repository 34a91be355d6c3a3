package io.swmi.common.platform;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.common.messages.Refusal;
import org.junit.jupiter.api.Test;

class ByteLimitTest {
    private final ByteLimit limit = new ByteLimit(10, () -> Refusal.unavailable("FULL", "full"));

    @Test
    void sharesTogetherKeepToTheLimitAndARefusedOneGivesAllBack() {
        limit.newShare().add(6);
        try (ByteLimit.Share refused = limit.newShare()) {
            refused.add(4);
            assertThatThrownBy(() -> refused.add(1)).hasMessage("full");
        }
        assertThatCode(() -> limit.newShare().add(4)).doesNotThrowAnyException();
    }

    @Test
    void aShareThatIsAloneMayExceedIt() {
        limit.newShare().add(11);
        assertThatThrownBy(() -> limit.newShare().add(1)).hasMessage("full");
    }
}
