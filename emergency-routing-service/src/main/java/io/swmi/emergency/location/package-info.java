/** Takes in what handsets, vehicles and radios report, and answers once it is stored. */
@NullMarked
package io.swmi.emergency.location;

import org.jspecify.annotations.NullMarked;
