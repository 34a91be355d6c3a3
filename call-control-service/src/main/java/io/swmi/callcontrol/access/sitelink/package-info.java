/** The site link: JSON messages over a WebSocket, named after the CMCE PDUs. */
@NullMarked
package io.swmi.callcontrol.access.sitelink;

import org.jspecify.annotations.NullMarked;
