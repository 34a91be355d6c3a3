/** What handsets, vehicles and radios say about their place, and how it is read from their octets. */
@NullMarked
package io.swmi.emergency.domain.report;

import org.jspecify.annotations.NullMarked;
