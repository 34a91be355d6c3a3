/** Registration and group attachment, and the cells and sites at which they happen. */
@NullMarked
package io.swmi.callcontrol.domain.mobility;

import org.jspecify.annotations.NullMarked;
