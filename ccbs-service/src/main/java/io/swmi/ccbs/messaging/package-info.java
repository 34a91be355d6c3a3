/** What this service reads from Kafka. */
@NullMarked
package io.swmi.ccbs.messaging;

import org.jspecify.annotations.NullMarked;
