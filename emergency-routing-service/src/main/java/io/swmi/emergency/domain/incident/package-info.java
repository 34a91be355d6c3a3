/** What an emergency call leaves behind. */
@NullMarked
package io.swmi.emergency.domain.incident;

import org.jspecify.annotations.NullMarked;
