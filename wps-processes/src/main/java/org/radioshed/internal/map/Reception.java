package org.radioshed.internal.map;

/**
 * The receiver that a map is for.
 *
 * @param heightM above the ground
 * @param thresholdDbm the weakest signal that gives service
 */
public record Reception(double heightM, double thresholdDbm, double noiseDbm) {}
