package io.swmi.standalone.run;

import io.swmi.standalone.client.Client;
import java.io.PrintStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the user where everything is. */
final class Directions {
    private Directions() {}

    /** A token that the user has given is not printed, and so is null here. */
    static void print(
            PrintStream out,
            Placement placement,
            Set<Part> parts,
            Client client,
            DataFolder folder,
            @Nullable String token) {
        out.println();
        parts.forEach(part -> line(out, part, client.api(part).base() + "/swagger-ui.html"));
        if (parts.contains(Part.CALL_CONTROL)) {
            line(out, "site link", client.siteLink());
            line(
                    out,
                    "console",
                    client.callControl().base() + (token == null ? "/, with your token" : "/#token=" + token));
        }
        if (parts.contains(Part.EMERGENCY)) {
            line(out, "SIP", "sip:" + placement.host() + ":" + (placement.port + Part.SIP_OFFSET) + ", UDP and TCP");
        }
        line(out, "data", folder);
        line(out, "log", folder.resolve("swmi.log"));
        out.printf("%nTry it:%n");
        if (token != null) {
            out.println("  export SWMI_ADMIN_TOKEN=" + token);
        }
        Part first = parts.iterator().next();
        out.printf(
                "  curl -H \"Authorization: Bearer $SWMI_ADMIN_TOKEN\" %s%s%n%nCtrl-C stops everything.%n",
                client.api(first).base(), first.example());
    }

    private static void line(PrintStream out, Object what, Object where) {
        out.printf("  %-13s %s%n", what, where);
    }
}
