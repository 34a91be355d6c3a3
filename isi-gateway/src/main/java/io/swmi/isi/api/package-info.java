/** The REST API. */
@NullMarked
package io.swmi.isi.api;

import org.jspecify.annotations.NullMarked;
