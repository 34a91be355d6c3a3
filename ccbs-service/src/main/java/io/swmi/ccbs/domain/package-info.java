/** A request's state machine, and the queue of requests for one user. */
@NullMarked
package io.swmi.ccbs.domain;

import org.jspecify.annotations.NullMarked;
