/** Brew, the protocol of open-source base stations, as a second way for a site to attach. */
@NullMarked
package io.swmi.callcontrol.access.brew;

import org.jspecify.annotations.NullMarked;
