/** Serves the console's files. They hold no data: the browser asks the public APIs, with its user's token. */
@NullMarked
package io.swmi.callcontrol.console;

import org.jspecify.annotations.NullMarked;
