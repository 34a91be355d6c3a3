/** Scenarios that are played against the public APIs. */
@NullMarked
package io.swmi.standalone.demo;

import org.jspecify.annotations.NullMarked;
