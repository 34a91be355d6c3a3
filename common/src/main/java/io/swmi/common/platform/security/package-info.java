/** Who is asking, and what they may do. */
@NullMarked
package io.swmi.common.platform.security;

import org.jspecify.annotations.NullMarked;
