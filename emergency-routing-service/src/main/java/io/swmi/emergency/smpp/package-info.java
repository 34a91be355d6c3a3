/** The link to the operator's SMSC, over SMPP 3.4. */
@NullMarked
package io.swmi.emergency.smpp;

import org.jspecify.annotations.NullMarked;
