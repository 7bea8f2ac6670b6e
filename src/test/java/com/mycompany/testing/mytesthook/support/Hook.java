package com.mycompany.testing.mytesthook.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Something that answers hook requests. */
public interface Hook {
    JsonNode invokeOnce(ObjectNode request);

    /** Follows IN_PROGRESS, and adds the number of invocations to the last response. */
    default JsonNode invoke(ObjectNode request) {
        JsonNode response = invokeOnce(request);
        int count = 1;
        for (; verdict(response).equals("IN_PROGRESS"); count++) {
            assertThat(count).as("invocations so far").isLessThan(3);
            assertThat(response.has("errorCode")).isFalse();
            assertThat(response.get("callbackContext").toString()).hasSizeLessThan(1200);
            response = invokeOnce(Requests.resumed(request, response.get("callbackContext")));
        }
        return ((ObjectNode) response).put("invocations", count);
    }

    /** The error code or, without one, the status. */
    static String verdict(JsonNode response) {
        return response.path(response.has("errorCode") ? "errorCode" : "hookStatus")
                .asText(response.toString());
    }
}
