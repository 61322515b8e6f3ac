package org.radioshed.internal.geoserver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.function.EnvFunction;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.BadInputException;
import org.radioshed.internal.study.LiveView;

/** What GeoServer keeps in thread-local variables about the request that is being served. */
final class CurrentRequest {
  private static final List<String> VIRTUAL_SERVICE_SCOPES =
      List.of("org.geoserver.ows.LocalWorkspace", "org.geoserver.ows.LocalPublished");

  /** GeoWebCache adds this parameter to the GetMap with which it draws a tile. */
  private static final String TILE_MARK = "GWC_SEED_INTERCEPT";

  private CurrentRequest() {}

  /** The caller's login. */
  static @Nullable DynamicObject authentication() {
    return DynamicObject.type("org.springframework.security.core.context.SecurityContextHolder")
        .get("getContext")
        .find("getAuthentication");
  }

  /**
   * Does something as if it were asked of the global service, and not of one workspace's. Access
   * rules still hold.
   */
  static <T extends @Nullable Object> T globally(Supplier<T> work) {
    List<DynamicObject> scopes = VIRTUAL_SERVICE_SCOPES.stream().map(DynamicObject::type).toList();
    List<@Nullable Object> before = new ArrayList<>();
    for (DynamicObject scope : scopes) {
      before.add(scope.call("get"));
      scope.call("remove");
    }
    try {
      return work.get();
    } finally {
      for (int i = 0; i < scopes.size(); i++) {
        scopes.get(i).call("set", before.get(i));
      }
    }
  }

  /**
   * The WMS address. An Execute request keeps its base URL even after its HTTP request has ended.
   */
  static String wmsUrl() {
    return DynamicObject.type("org.geoserver.ows.util.ResponseUtils")
        .text(
            "buildURL",
            Objects.requireNonNull(parsed()).text("getBaseUrl"),
            "wms",
            null,
            DynamicObject.type("org.geoserver.ows.URLMangler$URLType").constant("SERVICE"));
  }

  /** The area of a GetMap, or the pixel of a GetFeatureInfo; null in any other request. */
  static LiveView.@Nullable Viewport viewport() {
    DynamicObject request = parsed();
    if (request != null && request.isA("org.geoserver.wms.GetFeatureInfoRequest")) {
      DynamicObject map = request.get("getGetMapRequest");
      if (!(map.call("getCrs") instanceof CoordinateReferenceSystem crs)) {
        return null;
      }
      ReferencedEnvelope box = new ReferencedEnvelope((Envelope) map.get("getBbox").target(), crs);
      // GeoServer's own conversion, which knows the order of the axes.
      Coordinate at =
          (Coordinate)
              DynamicObject.type("org.geoserver.wms.WMS")
                  .get(
                      "pixelToWorld",
                      number(request, "getXPixel"),
                      number(request, "getYPixel"),
                      box,
                      number(map, "getWidth"),
                      number(map, "getHeight"))
                  .target();
      Envelope spot = new Envelope(at);
      spot.expandBy(1e-6 * box.getWidth() / number(map, "getWidth"));
      return new LiveView.Viewport(new ReferencedEnvelope(spot, crs), 1, 1);
    }
    Map<String, Object> variables = EnvFunction.getLocalValues();
    return variables.get("WMS_BBOX") instanceof ReferencedEnvelope box
            && variables.get("WMS_WIDTH") instanceof Integer width
            && variables.get("WMS_HEIGHT") instanceof Integer height
        ? new LiveView.Viewport(box, width, height)
        : null;
  }

  /**
   * The env variables that a layer's filter or a store's start-up SQL can read, without those of
   * the view.
   */
  static Map<String, Object> variables() {
    Map<String, Object> variables = new TreeMap<>(EnvFunction.getLocalValues());
    variables.keySet().removeIf(name -> name.startsWith("WMS_"));
    return variables;
  }

  /**
   * The layer or group of which GeoWebCache is drawing a tile; null if the request is not
   * GeoWebCache's.
   */
  static @Nullable String tileLayer() {
    DynamicObject request = dispatched();
    DynamicObject parameters = request == null ? null : request.find("getRawKvp");
    if (request == null || parameters == null || !parameters.is("containsKey", TILE_MARK)) {
      return null;
    }
    // A client can send the mark too, and must not change a layer's caching by it. The class of
    // GeoWebCache's own requests varies by version. One that is not recognised is refused, since
    // its tile might be stored.
    String sender = request.get("getHttpRequest").target().getClass().getPackageName();
    if (!sender.equals("org.geoserver.gwc")) {
      throw new BadInputException(
          "A live map takes the parameter " + TILE_MARK + " only from GeoWebCache.");
    }
    return parameters.text("get", "LAYERS");
  }

  private static @Nullable DynamicObject dispatched() {
    return DynamicObject.type("org.geoserver.ows.Dispatcher").constant("REQUEST").find("get");
  }

  private static @Nullable DynamicObject parsed() {
    DynamicObject request = dispatched();
    DynamicObject operation = request == null ? null : request.find("getOperation");
    return operation != null
            && operation.call("getParameters") instanceof Object[] all
            && all.length > 0
            && all[0] != null
        ? new DynamicObject(all[0])
        : null;
  }

  private static double number(DynamicObject owner, String getter) {
    return ((Number) owner.get(getter).target()).doubleValue();
  }
}
