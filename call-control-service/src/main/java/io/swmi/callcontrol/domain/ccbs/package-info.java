/** Call control's part in CCBS: it watches users, guards, recalls and calls as the CCBS service orders. */
@NullMarked
package io.swmi.callcontrol.domain.ccbs;

import org.jspecify.annotations.NullMarked;
