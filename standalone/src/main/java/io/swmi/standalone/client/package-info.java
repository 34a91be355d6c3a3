/** Clients of the public APIs, for the demo and the benchmarks. */
@NullMarked
package io.swmi.standalone.client;

import org.jspecify.annotations.NullMarked;
