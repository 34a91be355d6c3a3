/** The register of identities in PostgreSQL. */
@NullMarked
package io.swmi.subscriber.store;

import org.jspecify.annotations.NullMarked;
