package org.radioshed.internal.report;

import org.radioshed.internal.model.PathLoss;
import org.radioshed.internal.scene.Transmitter;

/**
 * What reaches a point from one transmitter.
 *
 * @param distanceM along the ground
 * @param shadowingDb the standard deviation of the true local mean about the prediction
 */
public record Prediction(
    Transmitter transmitter,
    double distanceM,
    PathLoss loss,
    double signalDbm,
    double shadowingDb) {}
