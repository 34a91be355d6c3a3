/** What this service and call control tell each other. */
@NullMarked
package io.swmi.emergency.messaging;

import org.jspecify.annotations.NullMarked;
