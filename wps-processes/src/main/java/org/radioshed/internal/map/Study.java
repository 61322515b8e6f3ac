package org.radioshed.internal.map;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.model.Model;
import org.radioshed.internal.model.Propagation;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.SceneSource;
import org.radioshed.internal.scene.Transmitter;

/** The transmitters, the scene and the model of one request, and the threads it may use. */
public record Study(List<Transmitter> transmitters, SceneSource scenes, Model model, int threads) {
  /** The share of a mast's time that goes on preparing its model. */
  public static final double PREPARING = 0.2;

  /**
   * Reads the scene and prepares the model for a mast's receivers.
   *
   * @param receiversM their bounds in the mast's frame
   * @param reachM the range of the farthest
   */
  public Propagation prepare(Mast mast, Envelope receiversM, double reachM, Progress progress) {
    progress.report(0);
    return model.prepare(
        scenes.around(mast, extentM(receiversM, reachM)),
        mast,
        reachM,
        new Workers(threads, progress));
  }

  /** The part of a mast's frame on which the losses to its receivers can depend. */
  public Envelope extentM(Envelope receiversM, double reachM) {
    Envelope extentM = new Envelope(receiversM);
    extentM.expandToInclude(0, 0);
    extentM.expandBy(model.marginM(reachM));
    return extentM;
  }
}
