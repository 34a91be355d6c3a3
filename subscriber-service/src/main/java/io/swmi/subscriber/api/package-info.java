/** The REST API. */
@NullMarked
package io.swmi.subscriber.api;

import org.jspecify.annotations.NullMarked;
