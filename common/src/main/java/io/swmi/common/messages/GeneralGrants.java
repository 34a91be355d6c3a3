package io.swmi.common.messages;

/** Call retention as the operator has made it generally available (ETS 300 392-10-24, 4.2.1). */
@Message.Type("io.swmi.crt.generally-available")
public record GeneralGrants(CrtGrants crt) implements Message {
    public GeneralGrants {
        Refusal.required("crt", crt);
    }

    @Override
    public String key() {
        return "crt";
    }
}
