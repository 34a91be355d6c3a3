package io.swmi.emergency.api;

import io.swmi.common.messages.CellId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import io.swmi.emergency.domain.psap.TetraDestinations;
import io.swmi.emergency.store.RoutingCache;
import io.swmi.emergency.store.TetraCellStore;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the TETRA cells that a change of PSAPs leaves without a destination. A request's thread makes it before the change,
 * so that nothing can fail after the commit.
 */
final class DestinationCheck {
    private static final Logger LOG = LoggerFactory.getLogger(DestinationCheck.class);

    private final RoutingCache cache;
    private final PsapDirectory before;
    private final Map<CellId, Position> cells;

    DestinationCheck(RoutingCache cache, TetraCellStore cellStore) {
        this.cache = cache;
        before = cache.directory();
        cells = cellStore.all();
    }

    /** Logs them too. */
    List<String> warningsAfterChange() {
        List<String> warnings = TetraDestinations.losses(before, cache.directory(), cells);
        warnings.forEach(warning -> LOG.warn("After a change of PSAPs, {}", warning));
        return warnings;
    }

    List<String> warningsOfDryRun(Map<PsapId, PsapSettings> changes) {
        return TetraDestinations.losses(before, before.with(changes), cells);
    }
}
