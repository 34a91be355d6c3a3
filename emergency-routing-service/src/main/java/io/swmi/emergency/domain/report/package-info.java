/** The location reports of handsets (AML), vehicles (MSD) and radios (LIP), and their decoders. */
@NullMarked
package io.swmi.emergency.domain.report;

import org.jspecify.annotations.NullMarked;
