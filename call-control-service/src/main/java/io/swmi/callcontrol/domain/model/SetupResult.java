package io.swmi.callcontrol.domain.model;

/**
 * The answer to a set-up. A refused one is a call too, released with its cause.
 *
 * @param joined the caller has joined a group call that was there already
 */
public record SetupResult(Call call, boolean joined) {}
