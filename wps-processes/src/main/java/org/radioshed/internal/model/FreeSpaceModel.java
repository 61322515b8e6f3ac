package org.radioshed.internal.model;

import java.util.List;
import org.radioshed.internal.path.Radial;
import org.radioshed.internal.path.Surroundings;
import org.radioshed.internal.path.TautString;
import org.radioshed.internal.physics.FreeSpace;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Scene;

/** Free space between the antennas' true positions. The scene only decides the line of sight. */
record FreeSpaceModel(Settings settings) implements Model {
  @Override
  public double marginM(double reachM) {
    return Radial.LOOK_AHEAD_M;
  }

  @Override
  public Propagation prepare(Scene scene, Mast mast, double reachM, Parallel parallel) {
    return new Prepared(
        settings.surroundings(scene, mast), FreeSpace.wavelengthM(mast.frequencyMhz()));
  }

  @Override
  public List<String> cautions(Mast mast, double reachM) {
    return List.of();
  }

  private record Prepared(Surroundings surroundings, double wavelengthM) implements Propagation {
    @Override
    public Sweep newSweep() {
      Radial radial = new Radial(surroundings);
      Receiver receiver = new Receiver(radial);
      TautString sight =
          new Screens(surroundings, wavelengthM, radial, radial.roofs(), radial.treetops()).string;
      return new Sweep() {
        @Override
        public void aim(double turns, double reachM) {
          radial.trace(turns, reachM);
          receiver.restart();
          sight.restart();
        }

        @Override
        public boolean isKnownAt(double rangeM) {
          return radial.ground().isKnownAt(rangeM);
        }

        @Override
        public void predict(double rangeM, double heightM, PathLoss loss) {
          loss.known = receiver.moveTo(rangeM, heightM);
          if (loss.known) {
            loss.setFreeSpace(
                rangeM, receiver.elevationM - surroundings.antennaElevationM(), wavelengthM);
            loss.onFootprint = receiver.onFootprint;
            sight.pull(receiver.outdoorRangeM, receiver.outdoorElevationM);
            loss.lineOfSight =
                !receiver.indoors
                    && sight.isStraight()
                    && sight.lengthUnderM(radial.treetops()) == 0;
          }
        }
      };
    }
  }
}
