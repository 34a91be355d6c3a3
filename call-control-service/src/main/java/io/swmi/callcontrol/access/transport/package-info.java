/** Links over WebSockets: sending, pings, and forwarding from a standby. It uses link and speech. */
@NullMarked
package io.swmi.callcontrol.access.transport;

import org.jspecify.annotations.NullMarked;
