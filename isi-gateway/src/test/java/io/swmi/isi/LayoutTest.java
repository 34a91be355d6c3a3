package io.swmi.isi;

import io.swmi.testing.Layout;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void theServiceHasTheCommonShape() {
        Layout.checkService("io.swmi.isi");
        Layout.checkNoPackageCycles("io.swmi.isi");
    }
}
