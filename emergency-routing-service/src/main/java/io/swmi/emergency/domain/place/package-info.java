/** Where a caller is: positions, shapes, addresses, cells and service areas. */
@NullMarked
package io.swmi.emergency.domain.place;

import org.jspecify.annotations.NullMarked;
