/** The site link: JSON messages over a WebSocket, named after the CMCE PDUs. */
@NullMarked
package io.swmi.callcontrol.site;

import org.jspecify.annotations.NullMarked;
