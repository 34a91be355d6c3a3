/** Call control: calls, channels, the floor, call retention and pre-emption. */
@NullMarked
package io.swmi.callcontrol;

import org.jspecify.annotations.NullMarked;
