package io.swmi.ccbs;

import io.swmi.testing.Layout;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void theServiceHasTheCommonShape() {
        Layout.checkService("io.swmi.ccbs");
        Layout.checkNoPackageCycles("io.swmi.ccbs");
    }
}
