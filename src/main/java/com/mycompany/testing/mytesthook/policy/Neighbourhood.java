package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.DynamicReferences;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Reference;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import com.mycompany.testing.mytesthook.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The resources on one side of an operation, and how they are tied to each other. */
final class Neighbourhood {
    private final Operation operation;
    private final boolean before;
    private @Nullable Map<String, Change> byId;
    private @Nullable LinkIndex senders;
    private @Nullable LinkIndex policies;
    private @Nullable OwnKeys keys;

    Neighbourhood(Operation operation, boolean before) {
        this.operation = operation;
        this.before = before;
    }

    List<Change> changes() {
        return operation.changes();
    }

    Value stackName() {
        return operation.stackName();
    }

    Scope scope() {
        return operation.scope();
    }

    /** Whether resources can be tied at all. In a change set or a single request, each stands alone. */
    boolean hasTies() {
        return scope().source() != Scope.Source.RESOURCES;
    }

    boolean showsEveryPolicy() {
        return before ? scope().wholeBefore() : scope().wholeAfter();
    }

    State state(Change change, World world) {
        return (before ? change.before() : change.after()).apply(world);
    }

    /** Absent if CloudFormation makes one up. */
    Value name(Change resource, Kind kind, World world) {
        Value properties = state(resource, world).resource().get("Properties");
        Value name = DynamicReferences.hide(properties.get(kind.nameProperty()));
        if (name instanceof Text || name instanceof Unknown) {
            return Scalars.isSet(name) == Truth.NO ? Value.of(null) : name;
        }
        return properties.get("BucketNamePrefix").isAbsent()
                ? Value.of(null)
                : Unknown.because("S3 completes its name", Position.NONE)
                        .identifiedAs("name of " + resource.logicalId())
                        .butSet();
    }

    /** The operation's resource that a reference names. */
    Optional<Change> own(Reference reference) {
        if (byId == null) {
            byId = new HashMap<>();
            for (Change change : changes()) {
                byId.put(change.type() + " " + change.logicalId(), change);
            }
        }
        return reference.path().equals(scope().path())
                ? Optional.ofNullable(byId.get(reference.type() + " " + reference.logicalId()))
                : Optional.empty();
    }

    LinkIndex senders() {
        if (senders == null) {
            senders = new LinkIndex(this, type -> hasTies() && Sender.sends(type));
        }
        return senders;
    }

    LinkIndex policies() {
        if (policies == null) {
            policies =
                    new LinkIndex(this, type -> hasTies() && PolicyType.of(type).isPresent());
        }
        return policies;
    }

    OwnKeys keys() {
        if (keys == null) {
            keys = new OwnKeys(this);
        }
        return keys;
    }

    /** The links from these resources that lead to a bucket or queue in this world, or may. */
    List<Link> links(List<Change> from, Change resource, Kind kind, World world) {
        List<Link> links = new ArrayList<>();
        Value name = from.isEmpty() ? Value.of(null) : name(resource, kind, world);
        for (Change change : from) {
            for (Link link : Link.of(change, state(change, world))) {
                Truth tied = link.address().kind() == kind ? tie(link.address(), resource, name) : Truth.NO;
                if (tied != Truth.NO) {
                    links.add(link.onlyIf(tied));
                }
            }
        }
        return links;
    }

    private Truth tie(Address address, Change resource, Value name) {
        Reference reference = address.resource();
        return reference == null
                ? tieByName(address, name)
                : Truth.of(reference.path().equals(scope().path())
                        && reference.logicalId().equals(resource.logicalId()));
    }

    /** Only a reference can lead to a name that CloudFormation makes up, though an include could hold one. */
    Truth tieByName(Address address, Value name) {
        if (Scalars.isOpaque(address.name())) {
            return Truth.MAYBE;
        }
        return name.isAbsent() || address.isOutside(scope()) ? Truth.NO : Scalars.same(address.name(), name);
    }

    @SuppressWarnings("ReferenceEquality") // Live resources that no stack holds have no logical id to tell them apart.
    static boolean same(Change one, Change other) {
        return one == other;
    }
}
