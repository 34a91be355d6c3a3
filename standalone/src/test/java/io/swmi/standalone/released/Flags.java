package io.swmi.standalone.released;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, options and parameters that the help shows, as picocli understands them. */
final class Flags {
    private Flags() {}

    static Stream<String> of(List<Class<?>> classes) {
        return classes.stream()
                .filter(type -> type.isAnnotationPresent(CommandLine.Command.class)
                        && type.getAnnotation(CommandLine.Command.class).name().equals("swmi"))
                .flatMap(type -> of(new CommandLine(type).getCommandSpec()));
    }

    static Stream<String> of(CommandSpec command) {
        String name = command.qualifiedName();
        return Stream.of(
                        Stream.of(name),
                        command.args().stream().filter(each -> !each.hidden()).flatMap(each -> of(name, each)),
                        command.subcommands().values().stream()
                                .map(CommandLine::getCommandSpec)
                                .filter(each -> !each.usageMessage().hidden())
                                .flatMap(Flags::of))
                .flatMap(lines -> lines);
    }

    private static Stream<String> of(String command, ArgSpec argument) {
        Stream<String> names = argument instanceof OptionSpec option
                ? Stream.of(option.names())
                : Stream.of("#" + ((PositionalParamSpec) argument).index().min());
        Class<?> element = argument.auxiliaryTypes()[0];
        return names.flatMap(name -> Stream.concat(
                ValueTypes.of(element)
                        .map(type -> command + " " + name + " " + (argument.isMultiValue() ? "list of " : "") + type),
                argument.required() ? Stream.of(command + Listing.REQUIRES + name) : Stream.empty()));
    }
}
