package org.keila.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;

/** Spells out the signs that the code page of a Windows console lacks. */
final class SpellingWriter extends Writer {
  private static final String SIGNS = "°Ωθφλ−×±µ·‖²√…–ε";
  private static final List<String> WORDS =
      List.of(
          " deg", "ohm", "theta", "phi", "lambda", "-", "x", "+/-", "u", "*", "||", "^2", "sqrt",
          "...", "-", "eps");

  private final Writer out;
  private final CharsetEncoder encoder;

  SpellingWriter(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      int sign = SIGNS.indexOf(characters[i]);
      out.write(
          sign < 0 || encoder.canEncode(characters[i])
              ? String.valueOf(characters[i])
              : WORDS.get(sign));
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
