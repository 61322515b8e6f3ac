package org.radioshed.internal.report;

import org.radioshed.internal.model.PathLoss;
import org.radioshed.internal.scene.Transmitter;

/**
 * What reaches a point from one transmitter.
 *
 * @param distanceM along the ground
 */
public record Prediction(
    Transmitter transmitter, double distanceM, PathLoss loss, double signalDbm) {}
