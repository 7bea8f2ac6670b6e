package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One place where a resource points to a bucket or queue, in one world.
 *
 * @param sender null if the resource is a policy
 * @param active whether the resource exists and makes use of what it points to
 * @param properties the resource's own
 */
record Link(Change from, @Nullable Sender sender, Address address, Truth active, Value properties) {
    static List<Link> of(Change from, State state) {
        List<Link> links = new ArrayList<>();
        if (state.exists() == Truth.NO) {
            return links;
        }
        Value properties = state.resource().get("Properties");
        Optional<PolicyType> policy = PolicyType.of(from.type());
        if (policy.isPresent()) {
            for (Address address : targets(policy.get(), properties)) {
                links.add(new Link(from, null, address, state.exists(), properties));
            }
        }
        for (Sender sender : Sender.values()) {
            for (Sender.Route route :
                    sender.type.equals(from.type()) ? sender.routes(properties) : List.<Sender.Route>of()) {
                sender.address(route)
                        .ifPresent(address -> links.add(
                                new Link(from, sender, address, state.exists().and(route.active()), properties)));
            }
        }
        return links;
    }

    static List<Address> targets(PolicyType policy, Value properties) {
        List<Address> addresses = new ArrayList<>();
        for (Value target : properties.get(policy.targetProperty()).oneOrMany()) {
            Address.of(policy.kind(), target).ifPresent(addresses::add);
        }
        return addresses;
    }

    Link onlyIf(Truth tied) {
        return new Link(from, sender, address, active.and(tied), properties);
    }

    String fromName() {
        return Printable.brief(from.logicalId());
    }
}
