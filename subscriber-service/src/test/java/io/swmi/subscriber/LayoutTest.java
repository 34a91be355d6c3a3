package io.swmi.subscriber;

import io.swmi.testing.Layout;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void theServiceHasTheCommonShape() {
        Layout.checkService("io.swmi.subscriber");
        Layout.checkNoPackageCycles("io.swmi.subscriber");
    }
}
