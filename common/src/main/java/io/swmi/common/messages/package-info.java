/** Identities and the records that services exchange. Plain Java; every value checks itself. */
@NullMarked
package io.swmi.common.messages;

import org.jspecify.annotations.NullMarked;
