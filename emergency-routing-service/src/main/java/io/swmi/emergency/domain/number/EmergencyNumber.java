package io.swmi.emergency.domain.number;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One number of a country.
 *
 * @param ueDetectable whether the network downloads it to handsets
 * @param categories for a number that reaches several services; otherwise the service gives the category
 */
public record EmergencyNumber(String number, ServiceUrn service, boolean ueDetectable, List<Category> categories) {
    private static final Pattern DIGITS = Pattern.compile("\\d{2,15}");

    public EmergencyNumber {
        if (!isDigits(Refusal.required("number", number))) {
            throw Refusal.invalid("number", "must be 2 to 15 digits, not " + Refusal.quote(number));
        }
        categories = Refusal.listOf("categories", categories, Category.values().length);
        service = requireNonNullElse(service, Category.serviceOf(Category.bitsOf(categories)));
    }

    static boolean isDigits(String text) {
        return DIGITS.matcher(text).matches();
    }

    public int categoryBits() {
        return categories.isEmpty() ? Category.bitsOf(service) : Category.bitsOf(categories);
    }
}
