package io.swmi.emergency.imports;

import io.swmi.common.messages.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects a file's errors, so that one refusal can list many. */
final class FileErrors {
    private static final int SHOWN_MAX = 20;

    private final List<String> shown = new ArrayList<>();
    private int count;

    /** Runs one step, and notes its refusal under the place in the file. */
    void check(Supplier<String> place, Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            if (count++ < SHOWN_MAX) {
                shown.add(place.get() + ": " + refusal.getMessage());
            }
        }
    }

    void refuseIfAny() {
        if (count > 0) {
            throw Refusal.invalid("nothing was imported. " + String.join(" | ", shown)
                    + (count > shown.size() ? " | and " + (count - shown.size()) + " more" : ""));
        }
    }
}
