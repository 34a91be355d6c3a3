/** The demo's scenarios, which use only the public APIs. */
@NullMarked
package io.swmi.standalone.demo;

import org.jspecify.annotations.NullMarked;
