/** Subscribers, groups, memberships and service profiles as rows of a spreadsheet. */
@NullMarked
package io.swmi.subscriber.tables;

import org.jspecify.annotations.NullMarked;
