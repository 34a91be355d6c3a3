package io.swmi.standalone;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.embedded.StartFailure;
import io.swmi.standalone.bench.BenchCommand;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.ImportCommand;
import io.swmi.standalone.demo.DemoCommand;
import io.swmi.standalone.run.RunCommand;
import io.swmi.standalone.run.TrainingRunCommand;
import io.swmi.standalone.services.Service;
import java.util.function.Function;
import picocli.CommandLine;

/** The entry point of the {@code swmi} command. */
@CommandLine.Command(
        name = "swmi",
        description = "The control plane of a TETRA network, in one process.",
        subcommands = {
            RunCommand.class,
            DemoCommand.class,
            ImportCommand.class,
            BenchCommand.class,
            TrainingRunCommand.class
        })
public final class SwmiCommand {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private SwmiCommand() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SwmiCommand())
                .registerConverter(Mni.class, text -> convert(Mni::of, text))
                .registerConverter(Service.class, text -> convert(Service::parse, text))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartFailure || failure instanceof Api.Unexpected)) {
                        throw failure;
                    }
                    command.getErr().println("swmi: " + failure.getMessage());
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments));
    }

    private static <T> T convert(Function<String, T> converter, String text) {
        try {
            return converter.apply(text);
        } catch (Refusal refusal) {
            throw new CommandLine.TypeConversionException(refusal.getMessage());
        }
    }
}
