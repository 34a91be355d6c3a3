package io.swmi.emergency.location;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings for receiving AML.
 *
 * @param destinations numbers besides the emergency numbers to which roamers may send, such as 8112
 * @param hmacKey a form that is signed with it is trusted
 * @param hmacRequired whether any other form is dropped
 * @param formsPerSecond on each replica
 * @param partsWait how long a concatenated SMS may take before the parts received so far are decoded
 */
@ConfigurationProperties("swmi.aml")
record AmlSettings(
        @Nullable List<String> destinations,
        @Nullable String hmacKey,
        boolean hmacRequired,
        int formsPerSecond,
        Duration partsWait) {
    AmlSettings {
        hmacKey = hmacKey == null || hmacKey.isEmpty() ? null : hmacKey;
        if (hmacRequired && hmacKey == null) {
            throw new IllegalArgumentException("swmi.aml.hmac-required needs swmi.aml.hmac-key");
        }
        if (formsPerSecond < 1) {
            throw new IllegalArgumentException("swmi.aml.forms-per-second must be 1 or more");
        }
    }

    boolean isDestination(String number) {
        return destinations != null
                && destinations.stream().anyMatch(each -> each.replace("+", "").equals(number.replace("+", "")));
    }

    @Override
    public String toString() {
        return "AmlSettings";
    }
}
