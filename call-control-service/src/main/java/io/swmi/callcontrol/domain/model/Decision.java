package io.swmi.callcontrol.domain.model;

import java.util.List;

/** What a command answers, and the facts that must be stored before anybody hears that answer. */
public record Decision<R>(R result, List<Fact> facts) {}
