package io.swmi.standalone.run;

import io.swmi.standalone.client.Client;
import io.swmi.standalone.services.Service;
import java.io.PrintStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the addresses of a started SwMI, and a first request to try. */
final class StartupBanner {
    private StartupBanner() {}

    /** {@code token} is null if the user has set it, and is then not printed. */
    static void print(
            PrintStream out,
            ServerOptions options,
            Set<Service> services,
            Client client,
            DataFolder folder,
            @Nullable String token) {
        out.println();
        services.forEach(service -> line(out, service, client.api(service).base() + "/swagger-ui.html"));
        if (services.contains(Service.CALL_CONTROL)) {
            line(out, "site link", client.siteLink());
            line(
                    out,
                    "console",
                    client.callControl().base() + (token == null ? "/, with your token" : "/#token=" + token));
        }
        if (services.contains(Service.EMERGENCY)) {
            line(out, "SIP", "sip:" + options.host() + ":" + (options.port + Service.SIP_OFFSET) + ", UDP and TCP");
        }
        line(out, "data", folder);
        line(out, "log", folder.resolve("swmi.log"));
        out.printf("%nTry it:%n");
        if (token != null) {
            out.println("  export SWMI_ADMIN_TOKEN=" + token);
        }
        Service first = services.iterator().next();
        out.printf(
                "  curl -H \"Authorization: Bearer $SWMI_ADMIN_TOKEN\" %s%s%n%nCtrl-C stops everything.%n",
                client.api(first).base(), first.example());
    }

    private static void line(PrintStream out, Object what, Object where) {
        out.printf("  %-13s %s%n", what, where);
    }
}
