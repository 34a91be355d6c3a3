/** Pushes incidents to the PSAPs. */
@NullMarked
package io.swmi.emergency.webhook;

import org.jspecify.annotations.NullMarked;
