package io.mmsgateway.device;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.Variable;

/** A value that a caller wants written. */
public record Assignment(Variable variable, JsonNode value) {}
