package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a call goes, and why.
 *
 * @param line who takes the call, and then who is next: the available ones of the match, its overflows and the default
 * @param overflows how many of the line are the match and its overflows
 * @param forVideo whether the match was put before a better one because it takes video
 * @param circuitSwitched whether the call is
 */
public record Route(
        ServiceUrn asked, Match match, List<Psap> line, int overflows, boolean forVideo, boolean circuitSwitched) {
    /** If nobody is available the responsible PSAP is tried all the same, which is better than a refusal. */
    public Psap psap() {
        return line.isEmpty() ? match.psap() : line.get(0);
    }

    public Basis basis() {
        return overflows == 0 && !line.isEmpty() ? Basis.DEFAULT : match.basis();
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

    /** For people. It holds ids and service names only, and so no position and nobody's text. */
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
        if (line.isEmpty()) {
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
