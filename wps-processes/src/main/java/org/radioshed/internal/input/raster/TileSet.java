package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;

/**
 * The rasters of a folder or a zip. They are joined when they are first asked for, since which of
 * them belong together depends on whether heights are wanted.
 */
final class TileSet implements RasterSource {
  /**
   * Words in the names of the files that come with Copernicus, ASTER, ALOS, ArcticDEM and lidar
   * DEMs.
   */
  private static final Pattern NOT_HEIGHTS =
      Pattern.compile(
          "(?i)(?<![a-z])(auxfiles|preview|browse|ql|thumbnail|(bit|data|water)?masks?|msk|wbm|edm|flm|hem|acm|src|num|stk|swb|att|matchtag|mad|count|"
              + "hillshaded?|shaded?|hs|relief|slope|aspect|colou?r|ortho|intensity|density|qa|quality|err|error|uncertainty|sd|std|tid)(?![a-z])");

  /**
   * A file that may be a tile.
   *
   * @param path within the folder or the zip
   * @param placed where it lies, if its name tells without opening it
   */
  record Candidate(
      String subject, String path, @Nullable Layout placed, Supplier<RasterSource> opener) {}

  private final String subject;
  private final List<Candidate> files;
  private final Reading reading;
  private @Nullable RasterSource joined;

  TileSet(String subject, List<Candidate> files, Reading reading) {
    this.subject = subject;
    this.files = files;
    this.reading = reading;
  }

  @Override
  public Layout layout() {
    return joined().layout();
  }

  @Override
  public float[] read(Rectangle window) {
    return joined().read(window);
  }

  @Override
  public Traits traits() {
    return joined().traits();
  }

  @Override
  public void close() {
    if (joined != null) {
      joined.close();
    }
  }

  private RasterSource joined() {
    if (joined == null) {
      joined = join(files.stream().map(this::tile).toList(), false);
    }
    return joined;
  }

  @Override
  public RasterSource asHeights(Notices notices) {
    List<Candidate> named = withFewestWordsOfOtherThings();
    Map<Mosaic.Tile, String> tiles = new LinkedHashMap<>();
    List<BadInputException> pictures = new ArrayList<>();
    for (Candidate file : named) {
      if (file.placed() != null) {
        tiles.put(tile(file), file.path());
        continue;
      }
      reading.heartbeat().run();
      try (RasterSource source = file.opener().get()) {
        try {
          RasterSource heights = source.asHeights(notices);
          tiles.put(
              new Mosaic.Tile(
                  file.subject(),
                  heights.layout(),
                  heights.traits(),
                  () -> file.opener().get().asHeights(notices)),
              file.path());
        } catch (BadInputException picture) {
          if (!(source instanceof FileRaster raster && raster.bands() >= 3)) {
            throw picture;
          }
          pictures.add(picture);
        }
      }
    }
    if (tiles.isEmpty()) {
      throw pictures.get(0);
    } else if (tiles.keySet().stream()
        .anyMatch(tile -> !tile.traits().bytes() && !tile.traits().palette())) {
      tiles.keySet().removeIf(tile -> tile.traits().bytes() || tile.traits().palette());
    }
    Set<String> used = new HashSet<>(tiles.values());
    List<String> others =
        files.stream()
            .map(Candidate::path)
            .filter(path -> !used.contains(path))
            .map(path -> path.substring(path.lastIndexOf('/') + 1))
            .toList();
    if (!others.isEmpty()) {
      notices.warn(
          subject
              + ": these seem to be masks or pictures, and are not used: "
              + Messages.some(others)
              + ". Rename any that holds heights.");
    }
    Overlaps.checkTwins(tiles.keySet());
    // Joining refuses tiles in different systems, and opens none of several.
    RasterSource heights = join(List.copyOf(tiles.keySet()), true);
    Overlaps.checkNested(tiles.keySet(), notices);
    return heights;
  }

  /** Such a word in every name, as in North_Slope, does not set one file apart. */
  private List<Candidate> withFewestWordsOfOtherThings() {
    ToLongFunction<Candidate> words = file -> NOT_HEIGHTS.matcher(file.path()).results().count();
    long fewest = files.stream().mapToLong(words).min().orElse(0);
    return files.stream().filter(file -> words.applyAsLong(file) == fewest).toList();
  }

  private Mosaic.Tile tile(Candidate file) {
    Supplier<RasterSource> opener = file.opener();
    if (file.placed() != null) {
      return new Mosaic.Tile(file.subject(), file.placed(), Hgt.TRAITS, opener);
    }
    reading.heartbeat().run();
    try (RasterSource source = opener.get()) {
      return new Mosaic.Tile(file.subject(), source.layout(), source.traits(), opener);
    }
  }

  private RasterSource join(List<Mosaic.Tile> tiles, boolean interpolates) {
    if (tiles.size() == 1) {
      return tiles.get(0).opener().get();
    }
    reading.notices().note(subject + ": using " + tiles.size() + " tiles.");
    return new Mosaic(subject, tiles, interpolates);
  }
}
