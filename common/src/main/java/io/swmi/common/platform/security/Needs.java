package io.swmi.common.platform.security;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The rule of a route, or of a controller's routes that have none of their own. A route without a rule is closed to all. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface Needs {
    /** For GET and HEAD. */
    Right read() default Right.ADMINISTER;

    /** For every other method. */
    Right write() default Right.ADMINISTER;
}
