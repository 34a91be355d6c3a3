/** Load generators, which measure a SwMI in another process. */
@NullMarked
package io.swmi.standalone.bench;

import org.jspecify.annotations.NullMarked;
