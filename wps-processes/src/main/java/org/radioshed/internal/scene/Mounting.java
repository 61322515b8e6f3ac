package org.radioshed.internal.scene;

/**
 * How an antenna is turned on its mast.
 *
 * @param azimuthDeg of its front, clockwise from true north
 * @param downtiltDeg mechanical: the antenna leans as a whole, so its back lobe rises
 * @param tiltAzimuthDeg the bearing towards which it leans, which as a rule is that of its front
 * @param electricalDowntiltDeg lowers the beam on every bearing, into a cone
 */
public record Mounting(
    double azimuthDeg, double downtiltDeg, double tiltAzimuthDeg, double electricalDowntiltDeg) {}
