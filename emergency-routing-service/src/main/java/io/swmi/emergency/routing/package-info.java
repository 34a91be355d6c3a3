/** Routes a call of any protocol from the cache, and stores its incident afterwards. */
@NullMarked
package io.swmi.emergency.routing;

import org.jspecify.annotations.NullMarked;
