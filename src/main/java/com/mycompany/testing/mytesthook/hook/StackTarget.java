package com.mycompany.testing.mytesthook.hook;

import com.mycompany.testing.mytesthook.policy.Kind;
import com.mycompany.testing.mytesthook.policy.Operation;
import com.mycompany.testing.mytesthook.template.Documents;
import com.mycompany.testing.mytesthook.template.InputException;
import com.mycompany.testing.mytesthook.template.Inputs;
import com.mycompany.testing.mytesthook.template.Template;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** A request about a whole stack, judged from its templates or, on delete, from its live resources. */
final class StackTarget {
    /** The wrapper swallows a failed download, so all that shows is an empty model. */
    static final String NOT_ARRIVED =
            " did not arrive, so nothing could be checked. Its download may have failed: try again.";

    private StackTarget() {}

    static Operation read(Request request, Action action) {
        if (action == Action.DELETE) {
            document(request, "template");
            return new Operation(List.of(), request.stackName(), Set.of(Kind.values()), false, List.of());
        }
        Template template = template(request, "template", "template", Template::of);
        Template previous = action == Action.UPDATE
                ? template(request, "previousTemplate", "previous template", Template::previous)
                : null;
        return new Operation(template.changesFrom(previous), request.stackName(), Set.of(), false, template.notes());
    }

    private static Template template(
            Request request, String field, String what, BiFunction<Value, Inputs, Template> loader) {
        Value document = document(request, field);
        if (!(document instanceof Mapping) && Scalars.isSet(document) == Truth.NO) {
            throw RequestException.invalid("The " + what + NOT_ARRIVED);
        }
        try {
            return loader.apply(document.asText().map(Documents::parse).orElse(document), request.inputs());
        } catch (InputException e) {
            throw RequestException.unreadable(what, e);
        }
    }

    private static Value document(Request request, String field) {
        Value document = Request.field(request.model(), field);
        if (document instanceof Sequence) {
            throw ShapeException.expected(field, "text or an object", document);
        }
        return document;
    }
}
