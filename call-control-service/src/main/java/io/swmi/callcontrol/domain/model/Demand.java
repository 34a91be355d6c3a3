package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Tsi;

/** A request to transmit (U-TX DEMAND), with where its user is. */
public record Demand(Tsi user, DemandPriority priority, Location at) {}
