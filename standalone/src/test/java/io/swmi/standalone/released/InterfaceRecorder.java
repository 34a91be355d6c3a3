package io.swmi.standalone.released;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes down what programs may rely on in a release. {@code src/test/released/record} runs it, with the release's classes
 * before today's.
 */
final class InterfaceRecorder {
    private InterfaceRecorder() {}

    /** Takes the release's checkout, and the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Release release = new Release(Path.of(arguments[1]));
        Checkout checkout = Checkout.of(
                root,
                new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_PACKAGE_INFOS)
                        .withImportOption(location -> !location.contains("/test-support/"))
                        .importPaths(Checkout.inModules(root, "target/quick/classes")));

        Files.write(release.file("records.tsv"), Records.of(checkout.classes()).lines());
        for (Listing listing : Listing.values()) {
            Files.write(release.file(listing.file()), listing.of(checkout));
        }
        checkout.writeMessageClasses(release.file("messages.jar"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(release.file("openapi.zip")))) {
            for (String service : Apis.SERVICES) {
                zip.putNextEntry(new ZipEntry(service + ".yaml"));
                Files.copy(root.resolve("docs/openapi/" + service + ".yaml"), zip);
            }
        }
    }
}
