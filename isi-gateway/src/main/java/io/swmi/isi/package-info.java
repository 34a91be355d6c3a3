/** The ISI gateway: the only service that talks to other networks. */
@NullMarked
package io.swmi.isi;

import org.jspecify.annotations.NullMarked;
