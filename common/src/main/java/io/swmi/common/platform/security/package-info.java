/** Authentication by bearer tokens, and authorisation by roles. */
@NullMarked
package io.swmi.common.platform.security;

import org.jspecify.annotations.NullMarked;
