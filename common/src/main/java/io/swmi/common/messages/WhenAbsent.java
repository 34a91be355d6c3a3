package io.swmi.common.messages;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value of a record's component when the JSON lacks it or has null. A component that an earlier release did not write
 * needs one, and it is the value that gives that release's behaviour.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface WhenAbsent {
    /** As JSON: {@code true}, {@code 0}, {@code []}, {@code "SPEECH"} with its quotes, or {@code null}. */
    String value();
}
