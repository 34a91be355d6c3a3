/** Call retention: which CRV a user and a call are given. */
@NullMarked
package io.swmi.callcontrol.domain.retention;

import org.jspecify.annotations.NullMarked;
