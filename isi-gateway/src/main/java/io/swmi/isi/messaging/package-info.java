/** The links over Kafka. */
@NullMarked
package io.swmi.isi.messaging;

import org.jspecify.annotations.NullMarked;
