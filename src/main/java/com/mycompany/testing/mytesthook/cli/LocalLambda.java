package com.mycompany.testing.mytesthook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.LambdaLogger;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;

/** The Lambda context for a run outside Lambda. The wrapper asks it for a logger and nothing else. */
final class LocalLambda {
    private LocalLambda() {}

    static Context context(Consumer<String> log) {
        LambdaLogger logger = new LambdaLogger() {
            @Override
            public void log(String message) {
                log.accept(message);
            }

            @Override
            public void log(byte[] message) {
                log.accept(new String(message, UTF_8));
            }
        };
        return (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(), new Class<?>[] {Context.class}, (self, method, arguments) -> {
                    if (!method.getName().equals("getLogger")) {
                        throw new UnsupportedOperationException(method.getName());
                    }
                    return logger;
                });
    }
}
