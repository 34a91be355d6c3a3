package io.swmi.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Checks and finds free TCP ports, so that a port in use gets a clear error. Thread-safe. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    // Below the ephemeral range, where an outgoing connection could take a port between our check and its use.
    private static final int FIRST_CANDIDATE = 20_000;
    private static final int LAST_CANDIDATE = 32_000;
    private static final int TRIES = 100;

    private static final int BLOCK = 20;

    /** The last port of each block that was given out stays bound, so that no other process picks the same block. */
    private static final List<ServerSocket> RESERVATIONS = new CopyOnWriteArrayList<>();

    private Ports() {}

    public static void requireFree(String address, int port, String purpose) {
        try {
            bind(address, port).close();
        } catch (IOException e) {
            throw new StartFailure(
                    "cannot listen on %s:%d for %s: %s".formatted(address, port, purpose, e.getMessage()), e);
        }
    }

    /** The first of up to 19 consecutive ports that are free on loopback. */
    public static int freeRange(int count) {
        for (int i = 0; i < TRIES; i++) {
            int first = BLOCK * ThreadLocalRandom.current().nextInt(FIRST_CANDIDATE / BLOCK, LAST_CANDIDATE / BLOCK);
            if (IntStream.range(first, first + count).allMatch(Ports::isFree) && reserve(first + BLOCK - 1)) {
                return first;
            }
        }
        throw new StartFailure("found no " + count + " free ports in a row");
    }

    private static boolean reserve(int port) {
        try {
            return RESERVATIONS.add(bind(LOOPBACK, port));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isFree(int port) {
        try {
            bind(LOOPBACK, port).close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static ServerSocket bind(String address, int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getByName(address));
    }
}
