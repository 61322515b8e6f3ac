package org.radioshed.internal.input.tiff;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.DataFormatException;
import javax.imageio.metadata.IIOMetadata;
import org.jspecify.annotations.Nullable;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Slices;
import org.radioshed.internal.run.Limits;
import org.radioshed.internal.run.Messages;

/**
 * The pixels of a TIFF, decoded by window, with those that its alpha band or its mask hides as NaN.
 */
public final class TiffImage implements AutoCloseable {
  private static final long MASK_SUBFILE = 4;
  private static final long PALETTE = 3;

  private final Content content;
  private final String subject;
  private final Slices file;
  private final List<TiffTags> directories;
  private final @Nullable TiffBlocks blocks;
  private final int maskImage;
  private @Nullable GeneralDecoder general;

  public TiffImage(Content content) {
    this.content = content;
    subject = content.subject();
    file = new Slices(content);
    try {
      directories = TiffTags.readAll(content, file);
      checkSamples(subject, directories.get(0));
      maskImage = findMask(directories);
      checkBlock(subject, directories.get(0));
      checkBlock(subject, directories.get(maskImage));
      blocks = TiffBlocks.of(file, directories.get(0));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static void checkSamples(String subject, TiffTags tags) {
    long bits = tags.number(TiffTags.BITS, 1);
    long format = tags.number(TiffTags.SAMPLE_FORMAT, 1);
    if (!(format == TiffTags.FLOAT
        ? bits == 16 || bits == 32 || bits == 64
        : format <= TiffTags.SIGNED && Long.bitCount(bits) == 1 && bits > 0 && bits <= 32)) {
      throw new BadInputException(
          subject
              + " has "
              + (format > 4 ? "complex" : format == TiffTags.FLOAT ? "floating-point" : "integer")
              + " samples of "
              + bits
              + " bits, which are not read. Save it as Float32.");
    } else if (tags.number(TiffTags.PHOTOMETRIC, 1) == 0) {
      // The general decoder would turn its values upside down.
      throw new BadInputException(
          subject + " is a TIFF in which zero is white. Save it with PHOTOMETRIC=MINISBLACK.");
    }
  }

  private static void checkBlock(String subject, TiffTags tags) {
    for (long size :
        new long[] {
          tags.number(TiffTags.WIDTH, 0),
          tags.number(TiffTags.HEIGHT, 0),
          tags.number(TiffTags.BANDS, 1),
          tags.blockWidth(),
          tags.blockHeight()
        }) {
      if (size < 1 || size > Integer.MAX_VALUE / 2) {
        throw new BadInputException(
            subject + (size == 0 ? " has no cells." : " is a TIFF that is damaged or cut short."));
      }
    }
    Limits.checkMemory(
        8.0
            * (double) tags.number(TiffTags.BANDS, 1)
            * (double) tags.blockWidth()
            * (double) tags.blockHeight(),
        "One block of " + subject,
        "Save it in tiles.");
  }

  /** The directory of the first image's mask; zero if it has none. */
  private static int findMask(List<TiffTags> directories) {
    TiffTags first = directories.get(0);
    for (int i = directories.size() - 1; i > 0; i--) {
      TiffTags other = directories.get(i);
      if (other.number(TiffTags.SUBFILE_TYPE, 0) == MASK_SUBFILE
          && other.number(TiffTags.WIDTH, 0) == first.number(TiffTags.WIDTH, 0)
          && other.number(TiffTags.HEIGHT, 0) == first.number(TiffTags.HEIGHT, 0)) {
        return i;
      }
    }
    return 0;
  }

  /** Those of its first image. */
  public TiffTags tags() {
    return directories.get(0);
  }

  /** The same as GeoTools takes them, which is slow the first time. */
  public IIOMetadata metadata() throws IOException {
    return general().metadata();
  }

  public int columns() {
    return (int) tags().number(TiffTags.WIDTH, 0);
  }

  public int rows() {
    return (int) tags().number(TiffTags.HEIGHT, 0);
  }

  public int bands() {
    return (int) tags().number(TiffTags.BANDS, 1);
  }

  public boolean hasAlpha() {
    return tags().number(TiffTags.EXTRA_SAMPLES, 0) > 0 && bands() > 1;
  }

  public boolean hasBytes() {
    return tags().number(TiffTags.BITS, 1) <= 8;
  }

  public boolean hasPalette() {
    return tags().number(TiffTags.PHOTOMETRIC, 1) == PALETTE;
  }

  public float[] read(Rectangle window, int band) {
    Limits.checkMemory(
        8.0 * bands() * window.width * window.height,
        "A window of " + subject,
        "Save its first band alone.");
    try {
      float[] values = samples(window, band);
      if (hasAlpha()) {
        hide(values, samples(window, bands() - 1));
      }
      if (maskImage > 0) {
        hide(values, general().read(maskImage, directories.get(maskImage), window, 0));
      }
      return values;
    } catch (IOException | DataFormatException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** Makes NaN of the values whose mask is zero. */
  public static void hide(float[] values, float[] mask) {
    for (int i = 0; i < values.length; i++) {
      values[i] = mask[i] == 0 ? Float.NaN : values[i];
    }
  }

  private float[] samples(Rectangle window, int band) throws IOException, DataFormatException {
    return blocks != null && band < bands()
        ? blocks.read(window, band)
        : general().read(0, tags(), window, band);
  }

  private GeneralDecoder general() throws IOException {
    if (general == null) {
      general = new GeneralDecoder(content);
    }
    return general;
  }

  public BadInputException unreadable(Exception e) {
    return e instanceof BadInputException bad
        ? bad
        : new BadInputException(
            subject
                + " is not a GeoTIFF that can be read: "
                + Messages.reason(e)
                + ". If other programs open it, save it with DEFLATE compression and no predictor.");
  }

  @Override
  public void close() {
    try (file) {
      if (general != null) {
        general.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
