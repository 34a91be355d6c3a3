/** How a standby passes its clients on to the active replica. */
@NullMarked
package io.swmi.callcontrol.standby;

import org.jspecify.annotations.NullMarked;
