package io.swmi.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Finds out about TCP ports before a server stumbles over them. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    // Below the ephemeral range, where an outgoing connection could take a port between our check and its use.
    private static final int FIRST_CANDIDATE = 20_000;
    private static final int LAST_CANDIDATE = 32_000;
    private static final int TRIES = 100;

    private Ports() {}

    public static void requireFree(String address, int port, String purpose) {
        try {
            bind(address, port);
        } catch (IOException e) {
            throw new StartFailure(
                    "cannot listen on %s:%d for %s: %s".formatted(address, port, purpose, e.getMessage()), e);
        }
    }

    /** The first of {@code count} consecutive ports that are free on loopback. */
    public static int freeRange(int count) {
        for (int i = 0; i < TRIES; i++) {
            int first = ThreadLocalRandom.current().nextInt(FIRST_CANDIDATE, LAST_CANDIDATE);
            if (IntStream.range(first, first + count).allMatch(Ports::isFree)) {
                return first;
            }
        }
        throw new StartFailure("found no " + count + " free ports in a row");
    }

    private static boolean isFree(int port) {
        try {
            bind(LOOPBACK, port);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void bind(String address, int port) throws IOException {
        new ServerSocket(port, 1, InetAddress.getByName(address)).close();
    }
}
