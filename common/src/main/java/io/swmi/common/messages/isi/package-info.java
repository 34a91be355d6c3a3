/** What SwMIs tell each other. The flows are those of ETS 300 392-11-24; the encoding is our own. */
@NullMarked
package io.swmi.common.messages.isi;

import org.jspecify.annotations.NullMarked;
