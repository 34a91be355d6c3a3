/** The SIP redirect server, on the JAIN SIP stack. */
@NullMarked
package io.swmi.emergency.sip;

import org.jspecify.annotations.NullMarked;
