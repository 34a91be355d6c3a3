/** The import files: GeoJSON areas, OpenCelliD cells and GSMA's list of numbers. */
@NullMarked
package io.swmi.emergency.imports;

import org.jspecify.annotations.NullMarked;
