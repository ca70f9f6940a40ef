package io.answerwatcher.simulator;

import com.sun.net.httpserver.HttpExchange;
import io.answerwatcher.core.Provider;
import io.answerwatcher.simulator.Behaviour.Delivery;
import io.answerwatcher.simulator.billing.Model;
import io.answerwatcher.simulator.billing.PriceList;
import io.answerwatcher.simulator.billing.Tally;
import io.answerwatcher.simulator.wire.Dialect;
import io.answerwatcher.simulator.wire.Errors;
import io.answerwatcher.simulator.wire.Problem;
import io.answerwatcher.simulator.wire.Question;
import io.answerwatcher.simulator.wire.Rejection;
import io.answerwatcher.simulator.wire.Response;
import io.answerwatcher.simulator.wire.Routes;
import io.answerwatcher.simulator.wire.Shape;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Serves calls from one reset to the next: checks each, asks the script, logs it, waits and replies. */
final class Stage {
    private record Plan(Behaviour behaviour, Response response, Author.@Nullable Work work) {}

    final CallLog log = new CallLog();
    final RateLimits limits = new RateLimits(System::nanoTime);
    final WaitingRoom waitingRoom = new WaitingRoom();
    volatile Function<Request, Behaviour> script = _ -> Behaviour.answer();

    private final long seed;
    private final Clock clock;

    Stage(long seed, Clock clock) {
        this.seed = seed;
        this.clock = clock;
    }

    void serve(Provider provider, HttpExchange exchange) throws IOException {
        Incoming incoming = Incoming.read(provider, exchange);
        if (incoming.method().equals("GET")) {
            Transfer.send(exchange, checkKey(incoming), Behaviour.answer());
            return;
        }
        Instant arrived = clock.instant();
        Optional<Dialect> dialect = Routes.dialect(provider, incoming.path())
                .filter(_ -> incoming.method().equals("POST"));
        Question question =
                dialect.map(found -> found.read(incoming.body())).orElseGet(() -> Routes.stray(incoming.body()));
        CallLog.Turn turn = log.turn(provider, question.model(), question.prompt());
        Request request = request(incoming, question, turn.timesSeen());
        Plan plan;
        try {
            Dialect served = dialect.orElseThrow(() -> new Rejection(Routes.notServed(provider, incoming.path())));
            Model model = admit(incoming, served, question);
            plan = follow(script.apply(request), request, served, question, model, turn.sample());
        } catch (RuntimeException e) {
            plan = new Plan(Behaviour.answer(), failure(provider, e), null);
        }

        int entry = log.begin(call(request, arrived, plan));
        boolean reply = waitingRoom.await(plan.behaviour());
        // Ended before the reply leaves, so that a client that has it never finds the call still in flight.
        log.end(entry, clock.instant());
        if (reply) {
            Transfer.send(exchange, plan.response(), plan.behaviour());
        }
    }

    private Model admit(Incoming incoming, Dialect dialect, Question question) {
        incoming.checkCredentials();
        incoming.checkJson();
        if (question.model().isEmpty()) {
            throw new Rejection(new Problem.Malformed("model", "Missing required parameter: 'model'."));
        }
        Model model = PriceList.find(incoming.provider(), question.model())
                .orElseThrow(() -> new Rejection(new Problem.UnknownModel(question.model())));
        dialect.check(question, model);
        Duration wait = limits.take(incoming.provider(), incoming.key());
        if (wait.isPositive()) {
            throw new Rejection(new Problem.RateLimited(wait));
        }
        return model;
    }

    private Plan follow(
            Behaviour behaviour, Request request, Dialect dialect, Question question, Model model, long sample) {
        if (behaviour.problem != null) {
            return new Plan(behaviour, Errors.of(request.provider(), behaviour.problem.apply(request)), null);
        }
        Author.Work work =
                new Author(seed, sample, request.provider(), question, behaviour).write(model, clock.instant());
        Response response = Response.json(200, dialect.write(question, work.reply()));
        return new Plan(behaviour, response, behaviour.delivery == Delivery.NEVER ? null : work);
    }

    /** Of what the script says, only an error applies to a key check. */
    private Response checkKey(Incoming incoming) {
        Provider provider = incoming.provider();
        try {
            JsonNode listing = Routes.listing(provider, incoming.path())
                    .orElseThrow(() -> new Rejection(Routes.notServed(provider, incoming.path())));
            log.keyChecked();
            if (!Routes.isPublic(provider, incoming.path())) {
                incoming.checkCredentials();
                Request request = request(incoming, Routes.stray(incoming.body()), 0);
                Function<Request, Problem> problem = script.apply(request).problem;
                if (problem != null) {
                    return Errors.of(provider, problem.apply(request));
                }
            }
            return Response.json(200, listing);
        } catch (RuntimeException e) {
            return failure(provider, e);
        }
    }

    /** A script that throws shows as a 500 that names the exception, and not as a dropped connection. */
    private static Response failure(Provider provider, RuntimeException cause) {
        Problem problem = cause instanceof Rejection rejection
                ? rejection.problem()
                : new Problem.Failure(500, "simulator_error", "The simulator or its script failed: " + cause);
        return Errors.of(provider, problem);
    }

    private static Request request(Incoming incoming, Question question, int timesSeen) {
        Shape shape = question.shape();
        return new Request(
                incoming.provider(),
                question.model(),
                incoming.key(),
                question.prompt(),
                question.systemPrompt().isEmpty() ? null : question.systemPrompt(),
                question.search(),
                shape == null ? null : shape.name(),
                timesSeen,
                incoming.body());
    }

    private static Call call(Request request, Instant arrived, Plan plan) {
        Author.Work work = plan.work();
        Tally tally = work == null ? Tally.NOTHING : work.reply().tally();
        return new Call(
                request,
                arrived,
                null,
                plan.behaviour().delivery == Delivery.NEVER
                        ? 0
                        : plan.response().status(),
                plan.response().status() == 200 ? null : plan.response().body(),
                work != null && work.billed(),
                tally.input(),
                tally.output(),
                tally.searches(),
                work == null ? BigDecimal.ZERO : work.reply().cost(),
                work == null ? List.of() : work.options());
    }
}
