package io.swmi.common.platform.security;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The right that a route requires; on a controller, the default for its routes. A route with none refuses all. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface Needs {
    /** For GET and HEAD. */
    Right read() default Right.ADMINISTER;

    /** For every other method. */
    Right write() default Right.ADMINISTER;
}
