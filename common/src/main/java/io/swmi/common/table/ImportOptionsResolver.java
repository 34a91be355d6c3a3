package io.swmi.common.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Reads {@link ImportOptions} from the query. Spring's binding would fail on a form, and hide the clearer error. */
public final class ImportOptionsResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    private static final Column DRY_RUN = Column.optional("dryRun");

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == ImportOptions.class;
    }

    @Override
    public ImportOptions resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        String dryRun = request.getParameter(DRY_RUN.name());
        return new ImportOptions(
                dryRun == null ? null : DRY_RUN.attributeFaults(() -> ValueParsers.flag(dryRun)),
                request.getParameter("encoding"),
                request.getParameter("sheet"));
    }
}
