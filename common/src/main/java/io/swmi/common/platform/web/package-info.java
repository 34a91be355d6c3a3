/** The conventions of the REST APIs: strict JSON, tokens, problems, pages and entity tags. */
@NullMarked
package io.swmi.common.platform.web;

import org.jspecify.annotations.NullMarked;
