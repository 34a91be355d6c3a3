/** Relays speech between links and other SwMIs, past the writer. It uses link. */
@NullMarked
package io.swmi.callcontrol.access.speech;

import org.jspecify.annotations.NullMarked;
