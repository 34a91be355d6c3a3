/** Cells, the sites that serve them, and the radios that are registered there. */
@NullMarked
package io.swmi.callcontrol.domain.cell;

import org.jspecify.annotations.NullMarked;
