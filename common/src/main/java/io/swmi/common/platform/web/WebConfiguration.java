package io.swmi.common.platform.web;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import java.math.BigDecimal;
import java.util.List;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Configures Spring MVC, Jackson and OpenAPI for the conventions of the REST APIs. */
@Configuration(proxyBeanMethods = false)
@Import({
    ProblemAdvice.class,
    ProblemPage.class,
    BodyLimit.class,
    ApiExamples.class,
    OperationIds.class,
    PreconditionsResolver.class
})
public class WebConfiguration implements WebMvcConfigurer {
    static {
        // The OpenAPI document shows value types as they are written, not as they are held.
        SpringDocUtils.getConfig()
                .replaceWithSchema(Tsi.class, new StringSchema().example("901-1-4711"))
                .replaceWithSchema(CellId.class, new StringSchema().example("harbour"))
                .replaceWithSchema(ServiceProfileId.class, new StringSchema().example("patrol"))
                .replaceWithSchema(CcbsId.class, new StringSchema().format("uuid"))
                .replaceWithSchema(AlarmId.class, new StringSchema().format("uuid"))
                .replaceWithSchema(Mni.class, new StringSchema().example("901-2"))
                .replaceWithSchema(CallId.class, new StringSchema().format("uuid"))
                .replaceWithSchema(
                        Crv.class, new IntegerSchema().minimum(BigDecimal.ZERO).maximum(BigDecimal.valueOf(3)))
                .replaceWithSchema(
                        Priority.class,
                        new IntegerSchema().minimum(BigDecimal.ZERO).maximum(BigDecimal.valueOf(15)))
                .replaceWithClass(Cause.class, Cause.Coded.class)
                .addRequestWrapperToIgnore(Preconditions.class);
    }

    private final Mni home;

    WebConfiguration(Mni home) {
        this.home = home;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new PreconditionsResolver());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        // After the check of roles, whose order is 0.
        registry.addInterceptor(new WriteRules()).addPathPatterns("/api/**").order(1);
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Tsi.class, text -> Tsi.parse(text, home));
    }

    @Bean
    JsonMapperBuilderCustomizer strictJson() {
        return builder -> StrictJson.configure(builder, home);
    }

    @Bean
    OpenAPI openApi(@Value("${spring.application.name}") String service) {
        return new OpenAPI()
                .info(new Info().title("swmi " + service).version("1"))
                .addServersItem(new Server().url("/"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")))
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }
}
