package org.copula4j.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.GzipCodec;

/** Files one after another, each inflated as its name says, and each starting on a new line. */
final class JoinedParts extends InputStream {
  private static final int USUAL_COMPRESSION = 4;

  private final Configuration configuration;
  private final CompressionCodecFactory codecs;
  private final Iterator<FileStatus> files;
  private final boolean keepsGzip;
  private InputStream part = nullInputStream();
  private boolean withinLine;

  /** One gzip file that inflates to less than about {@code small} bytes is left to the reader. */
  JoinedParts(Configuration configuration, List<FileStatus> files, int small) {
    this.configuration = configuration;
    this.codecs = new CompressionCodecFactory(configuration);
    this.files = files.iterator();
    this.keepsGzip = files.size() == 1 && files.get(0).getLen() < small / USUAL_COMPRESSION;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    while (length > 0) {
      int count = part.read(buffer, offset, length);
      if (count > 0) {
        withinLine = buffer[offset + count - 1] != '\n';
        return count;
      }
      if (count < 0) {
        if (!files.hasNext()) {
          return -1;
        }
        open(files.next().getPath());
        if (withinLine) {
          withinLine = false;
          buffer[offset] = '\n';
          return 1;
        }
      }
    }
    return 0;
  }

  private void open(Path file) throws IOException {
    part.close();
    part = file.getFileSystem(configuration).open(file);
    CompressionCodec codec = codecs.getCodec(file);
    if (codec != null && !(keepsGzip && codec instanceof GzipCodec)) {
      part = codec.createInputStream(part);
    }
  }

  @Override
  public void close() throws IOException {
    part.close();
    part = nullInputStream();
  }
}
