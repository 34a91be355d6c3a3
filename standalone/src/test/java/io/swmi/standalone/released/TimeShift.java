package io.swmi.standalone.released;

import static java.time.ZoneOffset.UTC;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;

/**
 * Moves the times in a recording's text, as if the release had been killed at another moment. It goes by whole seconds, and
 * knows no field or column by name.
 */
record TimeShift(Instant recordedKill, Instant newKill) {
    /** A timer that had less than this left runs out during the test. The others get an hour more, so that none does. */
    static final Duration SHORT_TIMER = Duration.ofSeconds(30);

    private static final Duration EXTENSION = Duration.ofHours(1);
    /** What is further from the kill is not a time that the release took from its clock. */
    private static final Duration REACH = Duration.ofDays(2);

    private static final Pattern WRITTEN = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)([T ])(\\d\\d:\\d\\d:\\d\\d)");
    private static final Pattern SECONDS_OF_EPOCH_MILLIS = Pattern.compile("\\b\\d{10}(?=\\d{3}\\b)");

    String apply(String text) {
        String moved = WRITTEN.matcher(text).replaceAll(time -> {
            long second =
                    LocalDateTime.parse(time.group(1) + "T" + time.group(3)).toEpochSecond(UTC);
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME
                    .format(LocalDateTime.ofEpochSecond(move(second), 0, UTC))
                    .replace("T", time.group(2));
        });
        return SECONDS_OF_EPOCH_MILLIS
                .matcher(moved)
                .replaceAll(time -> "%010d".formatted(move(Long.parseLong(time.group()))));
    }

    private long move(long epochSecond) {
        long afterKill = epochSecond - recordedKill.getEpochSecond();
        if (Math.abs(afterKill) > REACH.toSeconds()) {
            return epochSecond;
        }
        return newKill.getEpochSecond() + afterKill + (afterKill > SHORT_TIMER.toSeconds() ? EXTENSION.toSeconds() : 0);
    }
}
