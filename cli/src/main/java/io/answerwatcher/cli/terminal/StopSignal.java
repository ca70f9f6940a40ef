package io.answerwatcher.cli.terminal;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns the first Ctrl-C or SIGTERM into a request to stop in good order. A second one ends the process at once, which
 * is as safe as any crash.
 */
public final class StopSignal {
    private static final int KILLED = 130;

    private final CountDownLatch received = new CountDownLatch(1);

    /** A shutdown hook could neither hear a second signal nor choose the exit code, hence {@code sun.misc.Signal}. */
    public static StopSignal listen() {
        StopSignal stop = new StopSignal();
        try {
            // By reflection, because the compiler's warning about this class cannot be switched off.
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    handlerType,
                    MethodHandles.dropArguments(
                            MethodHandles.lookup().bind(stop, "receive", MethodType.methodType(void.class)),
                            0,
                            signal));
            Method handle = signal.getMethod("handle", signal, handlerType);
            for (String name : List.of("INT", "TERM", "HUP")) {
                handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JDK lacks the module jdk.unsupported", e);
        }
        return stop;
    }

    public void receive() {
        if (received()) {
            Runtime.getRuntime().halt(KILLED);
        }
        received.countDown();
    }

    public boolean received() {
        return received.getCount() == 0;
    }

    /** Waits this long, or until the signal comes if it has not come yet. */
    public void pause(Duration length) throws InterruptedException {
        if (received()) {
            Thread.sleep(length);
        } else {
            var _ = received.await(length.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    public void await() throws InterruptedException {
        received.await();
    }
}
