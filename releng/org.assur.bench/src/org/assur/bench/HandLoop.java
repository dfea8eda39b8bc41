package org.assur.bench;

/** The baseline: one scalar loop for the six-bar alone, with no checks and no break search. */
final class HandLoop {
  private static final double OMEGA = 10;

  private HandLoop() {}

  /** Six columns for each of A, B and D, then ω and ε of links 2, 3 and 4. */
  static double[][] solve(int positions) {
    double[][] c = new double[24][positions];
    for (int i = 0; i < positions; i++) {
      double q = 2 * Math.PI * i / positions;
      double ax = 0.1 * Math.cos(q);
      double ay = 0.1 * Math.sin(q);
      double dx = 0.3 - ax;
      double perD2 = 1 / (dx * dx + ay * ay);
      double p = 0.5 + 0.5 * (0.35 * 0.35 - 0.25 * 0.25) * perD2;
      double h = Math.sqrt(0.35 * 0.35 * perD2 - p * p);
      double x2 = p * dx + h * ay;
      double y2 = h * dx - p * ay;
      double x3 = x2 - dx;
      double y3 = y2 + ay;
      double perDelta = 1 / (x2 * y3 - y2 * x3);
      double w2 = OMEGA * (ay * x3 - ax * y3) * perDelta;
      double w3 = OMEGA * (ay * x2 - ax * y2) * perDelta;
      double rx = OMEGA * OMEGA * ax + w2 * w2 * x2 - w3 * w3 * x3;
      double ry = OMEGA * OMEGA * ay + w2 * w2 * y2 - w3 * w3 * y3;
      double e3 = (rx * x2 + ry * y2) * perDelta;
      double bax = -e3 * y3 - w3 * w3 * x3;
      double bay = e3 * x3 - w3 * w3 * y3;
      double x4 = Math.sqrt(0.25 - y3 * y3);
      double perX4 = 1 / x4;
      double w4 = -w3 * x3 * perX4;
      double e4 = -(bay + w4 * w4 * y3) * perX4;
      c[0][i] = ax;
      c[1][i] = ay;
      c[2][i] = -OMEGA * ay;
      c[3][i] = OMEGA * ax;
      c[4][i] = -OMEGA * OMEGA * ax;
      c[5][i] = -OMEGA * OMEGA * ay;
      c[6][i] = 0.3 + x3;
      c[7][i] = y3;
      c[8][i] = -w3 * y3;
      c[9][i] = w3 * x3;
      c[10][i] = bax;
      c[11][i] = bay;
      c[12][i] = 0.3 + x3 + x4;
      c[14][i] = (w4 - w3) * y3;
      c[16][i] = bax + e4 * y3 - w4 * w4 * x4;
      c[18][i] = w2;
      c[19][i] = (rx * x3 + ry * y3) * perDelta;
      c[20][i] = w3;
      c[21][i] = e3;
      c[22][i] = w4;
      c[23][i] = e4;
    }
    return c;
  }
}
