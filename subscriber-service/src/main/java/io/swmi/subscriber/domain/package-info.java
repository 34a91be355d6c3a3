/** Subscribers, groups and the interrogation of call retention. */
@NullMarked
package io.swmi.subscriber.domain;

import org.jspecify.annotations.NullMarked;
