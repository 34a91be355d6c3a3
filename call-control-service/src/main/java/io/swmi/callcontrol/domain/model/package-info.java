/** What the rules talk about, as immutable records, with the commands that go in and the facts that come out. */
@NullMarked
package io.swmi.callcontrol.domain.model;

import org.jspecify.annotations.NullMarked;
