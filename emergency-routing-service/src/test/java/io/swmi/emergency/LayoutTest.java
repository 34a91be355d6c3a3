package io.swmi.emergency;

import io.swmi.testing.Layout;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void theServiceHasTheCommonShape() {
        Layout.checkService(
                "io.swmi.emergency",
                "java.text",
                "java.math",
                "java.nio.charset",
                "org.locationtech.jts..",
                "com.google.i18n.phonenumbers");
        Layout.checkNoPackageCycles("io.swmi.emergency");
    }
}
