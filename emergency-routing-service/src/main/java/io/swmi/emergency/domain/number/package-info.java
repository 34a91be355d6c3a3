/** Emergency numbers, service URNs and the lists that handsets download. */
@NullMarked
package io.swmi.emergency.domain.number;

import org.jspecify.annotations.NullMarked;
