/** PostgreSQL as a child process and a Kafka broker in this JVM, both on loopback only. */
@NullMarked
package io.swmi.embedded;

import org.jspecify.annotations.NullMarked;
