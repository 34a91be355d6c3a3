/** Receives the location reports of handsets, vehicles and radios, and acknowledges them once they are stored. */
@NullMarked
package io.swmi.emergency.location;

import org.jspecify.annotations.NullMarked;
