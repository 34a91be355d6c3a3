/** Subscribers, groups and service profiles in PostgreSQL. */
@NullMarked
package io.swmi.subscriber.store;

import org.jspecify.annotations.NullMarked;
