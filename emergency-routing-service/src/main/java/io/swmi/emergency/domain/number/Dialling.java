package io.swmi.emergency.domain.number;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The input to a classification: the dialled number, and the handset's SIM and number lists.
 *
 * @param dialled null for the red button
 * @param sim whether a SIM is present
 * @param downloadedNumbers the list that the handset holds; null if it is the one that we give out
 */
public record Dialling(
        @Nullable String dialled,
        Boolean sim,
        List<String> simNumbers,
        @Nullable List<String> downloadedNumbers) {
    private static final Pattern SEPARATORS = Pattern.compile("[ ().-]");

    public Dialling {
        dialled = dialled == null ? null : SEPARATORS.matcher(dialled).replaceAll("");
        sim = requireNonNullElse(sim, true);
        simNumbers = Refusal.listOf("simNumbers", simNumbers, NumberTable.NUMBERS_MAX);
        if (downloadedNumbers != null) {
            downloadedNumbers = Refusal.listOf("downloadedNumbers", downloadedNumbers, NumberTable.NUMBERS_MAX);
        }
    }

    public static Dialling of(String dialled, boolean sim) {
        return new Dialling(dialled, sim, List.of(), null);
    }
}
