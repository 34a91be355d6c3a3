/** Basic call: set-up, channels, the floor, handover and release. It names no supplementary service and sends no ISI flow. */
@NullMarked
package io.swmi.callcontrol.domain.basic;

import org.jspecify.annotations.NullMarked;
