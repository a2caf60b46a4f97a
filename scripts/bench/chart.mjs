const ROW = 34;
const LABELS = 290;
const BARS = 380;

/** An SVG with one bar for each `[work, ratio]`, and a line where the AWS SDK stands. */
export function chartOf(ratios) {
  const scale = BARS / Math.max(...ratios.map(([, ratio]) => ratio));
  const height = ratios.length * ROW + 64;
  const rows = ratios.map(([work, ratio], index) => {
    const [y, width] = [40 + index * ROW, Math.round(ratio * scale)];
    return `  <text x="${LABELS - 10}" y="${y + 16}" text-anchor="end">${work}</text>
  <rect x="${LABELS}" y="${y}" width="${width}" height="22" fill="#2f6fb3"/>
  <text x="${LABELS + width + 8}" y="${y + 16}">${ratio.toFixed(1)}x</text>`;
  });
  const peer = LABELS + Math.round(scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LABELS + BARS + 60} ${height}" font-family="sans-serif" font-size="13">
  <title>How many times faster or smaller Swage is than the AWS SDK</title>
  <rect width="100%" height="100%" fill="white"/>
  <text x="${LABELS}" y="24" font-weight="bold">Times faster or smaller than the AWS SDK</text>
${rows.join("\n")}
  <path d="M${peer} 34V${height - 24}" stroke="black" stroke-dasharray="3"/>
  <text x="${peer}" y="${height - 8}" text-anchor="middle">AWS SDK</text>
</svg>
`;
}
