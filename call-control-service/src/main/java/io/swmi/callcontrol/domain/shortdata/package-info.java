/** Short data and status messages, which need no channel. */
@NullMarked
package io.swmi.callcontrol.domain.shortdata;

import org.jspecify.annotations.NullMarked;
