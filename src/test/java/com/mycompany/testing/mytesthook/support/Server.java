package com.mycompany.testing.mytesthook.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;

/** An HTTP server on a free loopback port. */
public final class Server implements AutoCloseable {
    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxIdleConnections", "1000");
    }

    @SuppressWarnings("ArrayRecordComponent") // Calls are never compared.
    public record Call(String method, URI uri, com.sun.net.httpserver.Headers headers, byte[] bytes) {
        public String body() {
            return new String(bytes, UTF_8);
        }

        public String header(String name) {
            return Objects.toString(headers.getFirst(name), "");
        }
    }

    public record Reply(int status, String body, Map<String, String> headers) {
        public static Reply ok(Object body) {
            return new Reply(200, body.toString(), Map.of());
        }
    }

    public interface Handler {
        Reply answer(Call call) throws Exception;
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public Server(Handler handler) {
        this(handler, null);
    }

    public Server(Handler handler, SSLContext tls) {
        try {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
            server = tls == null ? HttpServer.create(address, 512) : HttpsServer.create(address, 512);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (server instanceof HttpsServer secure) {
            secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                Reply reply = handler.answer(new Call(
                        exchange.getRequestMethod(),
                        exchange.getRequestURI(),
                        exchange.getRequestHeaders(),
                        exchange.getRequestBody().readAllBytes()));
                byte[] body = reply.body().getBytes(UTF_8);
                reply.headers().forEach(exchange.getResponseHeaders()::add);
                exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    /** A query string or a form. */
    public static Map<String, String> form(String encoded) {
        Map<String, String> fields = new HashMap<>();
        for (String field : Objects.toString(encoded, "").split("&", -1)) {
            String[] halves = (field + "=").split("=", -1);
            fields.put(halves[0], URLDecoder.decode(halves[1], UTF_8));
        }
        return fields;
    }

    public static String xml(String tag, Object... content) {
        return "<" + tag + ">" + Arrays.stream(content).map(String::valueOf).collect(Collectors.joining()) + "</" + tag
                + ">";
    }

    public String address() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    public String url() {
        return (server instanceof HttpsServer ? "https://" : "http://") + address();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
