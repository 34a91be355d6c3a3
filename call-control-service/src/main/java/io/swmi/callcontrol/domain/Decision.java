package io.swmi.callcontrol.domain;

import io.swmi.callcontrol.domain.state.Fact;
import java.util.List;

/** What a command answers, and the facts that must be stored before anybody hears that answer. */
public record Decision<R>(R result, List<Fact> facts) {}
