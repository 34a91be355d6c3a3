/** Messages between services: out through an outbox, in through an inbox, at least once. */
@NullMarked
package io.swmi.common.platform.messaging;

import org.jspecify.annotations.NullMarked;
