/** The REST API. */
@NullMarked
package io.swmi.ccbs.api;

import org.jspecify.annotations.NullMarked;
