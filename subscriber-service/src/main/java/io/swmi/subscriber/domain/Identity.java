package io.swmi.subscriber.domain;

import io.swmi.common.messages.Tsi;

/** A subscriber or a group as it is stored. */
public record Identity(Tsi tsi, long version, Settings settings) {}
