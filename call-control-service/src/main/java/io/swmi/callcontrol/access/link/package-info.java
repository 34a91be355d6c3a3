/** What an access protocol must offer, and what all protocols share. It knows no transport. */
@NullMarked
package io.swmi.callcontrol.access.link;

import org.jspecify.annotations.NullMarked;
