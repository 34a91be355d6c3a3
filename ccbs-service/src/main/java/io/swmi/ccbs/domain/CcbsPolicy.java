package io.swmi.ccbs.domain;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;

/**
 * The operator's timers and limits. The standard names the timers and gives no values. What is left out takes its default.
 *
 * @param retentionSeconds how long after the busy answer A may ask
 * @param durationSeconds how long a request lives
 * @param idleGuardSeconds how long B must stay free before A is recalled
 * @param recallSeconds how long A has to accept
 */
public record CcbsPolicy(
        Integer retentionSeconds,
        Integer durationSeconds,
        Integer idleGuardSeconds,
        Integer recallSeconds,
        Integer maxPerCaller,
        Integer maxPerTarget) {
    public static final int RETENTION_SECONDS_MAX = 600;

    public CcbsPolicy {
        retentionSeconds =
                Refusal.inRange("retentionSeconds", requireNonNullElse(retentionSeconds, 30), 1, RETENTION_SECONDS_MAX);
        durationSeconds = Refusal.inRange("durationSeconds", requireNonNullElse(durationSeconds, 2700), 1, 86_400);
        idleGuardSeconds = Refusal.inRange("idleGuardSeconds", requireNonNullElse(idleGuardSeconds, 5), 0, 60);
        recallSeconds = Refusal.inRange("recallSeconds", requireNonNullElse(recallSeconds, 20), 1, 60);
        maxPerCaller = Refusal.inRange("maxPerCaller", requireNonNullElse(maxPerCaller, 5), 0, 100);
        maxPerTarget = Refusal.inRange("maxPerTarget", requireNonNullElse(maxPerTarget, 5), 0, 100);
    }
}
