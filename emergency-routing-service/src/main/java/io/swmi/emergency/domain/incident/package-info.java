/** Incidents and call records, and the matching of calls and reports to them. */
@NullMarked
package io.swmi.emergency.domain.incident;

import org.jspecify.annotations.NullMarked;
