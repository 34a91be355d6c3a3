package io.swmi.callcontrol.domain.floor;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Tsi;

/** A user's wish to talk. */
public record Demand(Tsi user, DemandPriority priority, Location at) {}
