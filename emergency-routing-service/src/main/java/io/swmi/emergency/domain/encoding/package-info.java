/** The character encoding that SMS and the NAS number lists share. */
@NullMarked
package io.swmi.emergency.domain.encoding;

import org.jspecify.annotations.NullMarked;
