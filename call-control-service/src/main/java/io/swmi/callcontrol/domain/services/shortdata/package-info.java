/** Status messages and short data. */
@NullMarked
package io.swmi.callcontrol.domain.services.shortdata;

import org.jspecify.annotations.NullMarked;
