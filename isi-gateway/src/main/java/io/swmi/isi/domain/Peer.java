package io.swmi.isi.domain;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.LinkReport;
import io.swmi.common.messages.isi.PeerRoute;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Another SwMI to which there is an ISI link.
 *
 * @param report what call control last said of the link
 */
public record Peer(
        Mni network,
        long version,
        PeerSettings settings,
        @Nullable LinkReport report) {
    public boolean serves(Mni other) {
        return network.equals(other) || settings.reaches().contains(other);
    }

    /** True only if call control's last report is recent and was made with these settings. */
    public boolean isUp(Instant now) {
        return report != null
                && report.up()
                && report.peerVersion() == version
                && now.isBefore(report.at().plus(LinkReport.TIMEOUT));
    }

    public PeerRoute route() {
        return new PeerRoute(network, version, settings.circuits(), settings.reaches(), settings.ccbs(), false);
    }
}
