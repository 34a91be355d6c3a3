/** Tables in CSV and XLSX, as every service imports and exports them. */
@NullMarked
package io.swmi.common.table;

import org.jspecify.annotations.NullMarked;
