/** What this service reads from Kafka. */
@NullMarked
package io.swmi.subscriber.messaging;

import org.jspecify.annotations.NullMarked;
