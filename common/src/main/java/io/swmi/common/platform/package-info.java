/** Infrastructure that every service uses: JSON, SQL, metrics, leases and worker threads. */
@NullMarked
package io.swmi.common.platform;

import org.jspecify.annotations.NullMarked;
