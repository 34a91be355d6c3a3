/** The Kafka messages to and from call control. */
@NullMarked
package io.swmi.emergency.messaging;

import org.jspecify.annotations.NullMarked;
