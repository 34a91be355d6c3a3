package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The PSAP chosen for a call, its alternatives, and the reason.
 *
 * @param candidates the available PSAPs in the order to try them: the match, its overflows, the defaults
 * @param unavailable those that would be candidates if they were available, in the same order
 * @param overflows how many of the candidates are the match and its overflows
 * @param forVideo whether the match was put before a better one because it takes video
 */
public record Route(
        ServiceUrn asked,
        Match match,
        List<Psap> candidates,
        List<Psap> unavailable,
        int overflows,
        boolean forVideo,
        boolean circuitSwitched) {
    /** If no PSAP is available the responsible one is returned, which is better than a refusal. */
    public Psap psap() {
        return candidates.isEmpty() ? match.psap() : candidates.get(0);
    }

    public Basis basis() {
        return overflows == 0 && !candidates.isEmpty() ? Basis.DEFAULT : match.basis();
    }

    public @Nullable PsapId overflowFrom() {
        return psap().id().equals(match.psap().id()) ? null : match.psap().id();
    }

    /** Null unless it is an eCall. */
    public @Nullable EcallMode ecall() {
        return asked.isEcall() ? EcallMode.at(psap(), circuitSwitched) : null;
    }

    public boolean isSubstitute() {
        return !match.service().equals(asked);
    }

    /** A readable explanation. It holds only ids and service names, so no position and no user's text. */
    public String reason() {
        StringBuilder reason = new StringBuilder(match.describe());
        if (isSubstitute()) {
            reason.append("; ")
                    .append(match.service())
                    .append(" stands in for ")
                    .append(asked);
        }
        if (forVideo) {
            reason.append("; it is preferred because it takes video");
        }
        if (candidates.isEmpty()) {
            reason.append("; it is unavailable, but so is everyone in line");
        } else if (overflowFrom() != null) {
            reason.append(
                            overflows > 0
                                    ? "; it is unavailable and overflows to "
                                    : "; it is unavailable, which leaves the default, ")
                    .append(psap().id());
        }
        EcallMode ecall = ecall();
        if (ecall != null) {
            reason.append("; ").append(ecall.describe());
        }
        return reason.toString();
    }
}
