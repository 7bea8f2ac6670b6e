package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.policy.Kind;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Finds the queues that the SAM transform adds. It gives them no encryption settings. */
final class SamQueues {
    private static final String FUNCTION = "AWS::Serverless::Function";
    private static final Set<String> EVENTS_WITH_DEAD_LETTERS =
            Set.of("Schedule", "ScheduleV2", "CloudWatchEvent", "EventBridgeRule");

    private final Template template;
    private final Declaration owner;
    private final List<Declaration> queues = new ArrayList<>();

    private SamQueues(Template template, Declaration owner) {
        this.template = template;
        this.owner = owner;
    }

    static List<Declaration> impliedBy(Declaration owner, Template template) {
        if (!owner.type().equals(FUNCTION) && !owner.type().equals("AWS::Serverless::StateMachine")) {
            return List.of();
        }
        SamQueues finder = new SamQueues(template, owner);
        if (owner.body().raw().get("Properties").get("Events") instanceof Mapping events) {
            events.members().forEach(finder::event);
        }
        if (owner.type().equals(FUNCTION)) {
            List.of("OnSuccess", "OnFailure").forEach(finder::destination);
        }
        return finder.queues;
    }

    private void event(String name, Value event) {
        String type = Scalars.outline(event.get("Type"));
        Value written = event.get("Properties");
        String logicalId = owner.logicalId() + name + "Queue";
        Function<Value, Value> properties =
                resource -> resource.get("Properties").get("Events").get(name).get("Properties");
        if (type.equals("SNS")) {
            add(
                    logicalId,
                    written.get("SqsSubscription").at(),
                    "SqsSubscription: true",
                    "set SqsSubscription to its QueueArn and QueueUrl",
                    (evaluator, resource) -> is(properties.apply(resource).get("SqsSubscription"), "true"));
        } else if (EVENTS_WITH_DEAD_LETTERS.contains(type)) {
            Value config = written.get("DeadLetterConfig");
            add(
                    config.get("QueueLogicalId").asText().orElse(logicalId),
                    config.at(),
                    "a DeadLetterConfig of Type SQS",
                    "give its ARN as Arn, in place of Type",
                    (evaluator, resource) -> {
                        Value deadLetters = properties.apply(resource).get("DeadLetterConfig");
                        return is(deadLetters.get("Type"), "SQS")
                                && deadLetters.get("Arn").isAbsent();
                    });
        }
    }

    private void destination(String outcome) {
        UnaryOperator<Value> entry = properties ->
                properties.get("EventInvokeConfig").get("DestinationConfig").get(outcome);
        Value globals = template.globals().get("Function");
        Value own = entry.apply(owner.body().raw().get("Properties"));
        if (own.isAbsent() && entry.apply(globals).isAbsent()) {
            return;
        }
        add(
                owner.logicalId() + "EventInvokeConfig" + outcome + "Queue",
                (own.isAbsent() ? entry.apply(globals) : own).at(),
                "an SQS destination without a Destination",
                "give its ARN as Destination",
                (evaluator, resource) -> {
                    Value local = entry.apply(resource.get("Properties"));
                    Value global = entry.apply(evaluator.evaluate(Scoped.top(globals)));
                    return is((own.get("Type").isAbsent() ? global : local).get("Type"), "SQS")
                            && (own.get("Destination").isAbsent() ? global : local)
                                    .get("Destination")
                                    .isAbsent();
                });
    }

    private void add(String logicalId, Position at, String cause, String instead, BiPredicate<Evaluator, Value> test) {
        List<Boolean> implied = World.explore(world -> {
            Evaluator evaluator = new Evaluator(template, world);
            try {
                return test.test(evaluator, evaluator.evaluate(owner.body()));
            } catch (ShapeException e) {
                return true; // Reported when the queue is judged.
            }
        });
        if (implied.contains(true)) {
            String origin = "SAM creates this queue for " + cause
                    + ", without encryption settings. Declare an encrypted queue and " + instead + ".";
            queues.add(new Declaration(
                    Kind.QUEUE.type(), logicalId, at, owner.body(), new Declaration.Implied(origin, test)));
        }
    }

    private static boolean is(Value value, String text) {
        return value.asText().filter(text::equals).isPresent();
    }
}
