/** The REST API and the event stream. */
@NullMarked
package io.swmi.callcontrol.api;

import org.jspecify.annotations.NullMarked;
