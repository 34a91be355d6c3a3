/** The REST API. */
@NullMarked
package io.swmi.emergency.api;

import org.jspecify.annotations.NullMarked;
