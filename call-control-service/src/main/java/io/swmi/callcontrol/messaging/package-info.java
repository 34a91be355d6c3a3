/** What call control reads from Kafka. What it sends leaves through the outbox, with each commit. */
@NullMarked
package io.swmi.callcontrol.messaging;

import org.jspecify.annotations.NullMarked;
