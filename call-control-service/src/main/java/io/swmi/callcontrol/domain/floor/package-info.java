/** The floor: who may talk in a simplex call. */
@NullMarked
package io.swmi.callcontrol.domain.floor;

import org.jspecify.annotations.NullMarked;
