/** The single writer: one thread decides, a second commits, and nothing leaves before its commit. */
@NullMarked
package io.swmi.callcontrol.runtime;

import org.jspecify.annotations.NullMarked;
