package io.answerwatcher.query.providers;

import io.answerwatcher.core.ErrorCode;
import io.answerwatcher.core.models.ModelFacts;
import io.answerwatcher.query.providers.errors.CallFault;
import io.answerwatcher.query.providers.http.HttpReply;
import io.answerwatcher.query.providers.wire.Api;
import io.answerwatcher.query.providers.wire.Finish;
import io.answerwatcher.query.providers.wire.Question;
import io.answerwatcher.query.providers.wire.Turn;
import io.answerwatcher.schemas.CallUsage;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The requests that it takes to have one question answered. Nearly always that is one. */
final class Attempt {
    /** Each round of a paused turn pays again for everything found so far. */
    private static final int MAX_ROUNDS = 5;

    private final Line line;
    private final RejectedSettings rejected;
    private final Results results;
    private final Runnable beforeFollowUp;
    private final List<Turn> turns = new ArrayList<>();
    private final List<String> bodies = new ArrayList<>();
    private final List<CallUsage> billed = new ArrayList<>();

    Attempt(Line line, RejectedSettings rejected, Results results, Runnable beforeFollowUp) {
        this.line = line;
        this.rejected = rejected;
        this.results = results;
        this.beforeFollowUp = beforeFollowUp;
    }

    CallResult ask(Question asked) throws InterruptedException {
        Question question = rejected.fit(line.baseUrl(), asked);
        // This ends, because each further pass has one setting fewer.
        while (true) {
            try {
                converse(question);
                return results.reply(Answer.of(turns, question.schema() != null), billed, bodies);
            } catch (CallFault fault) {
                boolean free = billed.isEmpty() && turns.isEmpty();
                if (!free || !rejected.learn(line.baseUrl(), asked, question, fault)) {
                    return failure(asked, fault);
                }
                question = rejected.fit(line.baseUrl(), asked);
                beforeFollowUp.run();
            }
        }
    }

    private CallResult failure(Question question, CallFault fault) {
        if (fault.code() == ErrorCode.UNKNOWN_MODEL) {
            ModelFacts.successor(question.provider(), question.model())
                    .ifPresent(successor -> fault.addAdvice("Its successor is " + successor + "."));
        }
        return results.failure(fault, billed);
    }

    private void converse(Question question) throws CallFault, InterruptedException {
        Api api = Api.of(question);
        ObjectNode request = api.request(question);
        while (true) {
            HttpReply reply = line.post(api.path(question), request);
            Turn turn = read(api, question, reply);
            turns.add(turn);
            bodies.add(reply.body());
            if (!(turn.finish() instanceof Finish.Paused(JsonNode content)) || turns.size() == MAX_ROUNDS) {
                return;
            }
            request.withArrayProperty("messages")
                    .addObject()
                    .put("role", "assistant")
                    .set("content", content);
            beforeFollowUp.run();
        }
    }

    private Turn read(Api api, Question question, HttpReply reply) throws CallFault {
        Turn turn = api.read(reply.json(), question);
        if (turn.usage() != null) {
            billed.add(turn.usage());
        }
        return switch (turn.finish()) {
            case Finish.Failed(JsonNode report) -> throw line.diagnosis().ofErrorInside(reply, report);
            case Finish.Foreign _ -> throw line.diagnosis().ofUnreadable(reply);
            default -> turn;
        };
    }
}
