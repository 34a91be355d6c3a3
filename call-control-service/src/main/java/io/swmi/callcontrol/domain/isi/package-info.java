/** The remote side of calls, groups and users. No other package sends an ISI flow. */
@NullMarked
package io.swmi.callcontrol.domain.isi;

import org.jspecify.annotations.NullMarked;
