/** The parts of a short message (3GPP TS 23.038 and TS 23.040) that AML needs. */
@NullMarked
package io.swmi.emergency.domain.sms;

import org.jspecify.annotations.NullMarked;
