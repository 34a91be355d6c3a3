/** Routes a call from memory, whichever protocol brought it, and has its incident stored afterwards. */
@NullMarked
package io.swmi.emergency.routing;

import org.jspecify.annotations.NullMarked;
