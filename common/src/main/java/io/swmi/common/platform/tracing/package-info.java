/** OpenTelemetry traces and log lines that follow a call. */
@NullMarked
package io.swmi.common.platform.tracing;

import org.jspecify.annotations.NullMarked;
