// Draws error against time, both on log scales, as SVG.
const PANEL = { width: 420, height: 330, left: 52, right: 14, top: 34, bottom: 44 };
const TIMES = ["10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s"];
const [FIRST_TIME_POWER, LEAST_ERROR_POWER, MOST_ERROR_POWER] = [-2, -12, -2];
const COLORS = ["#107c41", "#0f6cbd", "#c4500f"];

const x = (ms) =>
  PANEL.left +
  ((Math.log10(ms) - FIRST_TIME_POWER + 0.3) / (TIMES.length - 0.4)) * (PANEL.width - PANEL.left - PANEL.right);

function y(error) {
  const power = Math.min(Math.max(Math.log10(Math.abs(error)), LEAST_ERROR_POWER), MOST_ERROR_POWER);
  return (
    PANEL.top +
    ((MOST_ERROR_POWER - power) / (MOST_ERROR_POWER - LEAST_ERROR_POWER)) * (PANEL.height - PANEL.top - PANEL.bottom)
  );
}

const at = (value) => value.toFixed(1);
const text = (left, top, words, style = "") => `<text x="${at(left)}" y="${at(top)}" ${style}>${words}</text>`;
const rule = (x1, y1, x2, y2) => `<path d="M${at(x1)} ${at(y1)}L${at(x2)} ${at(y2)}" stroke="#e0e0e0"/>`;

function axes(title) {
  const bottom = PANEL.height - PANEL.bottom;
  const parts = [text(PANEL.left, 20, title, 'font-size="13" font-weight="600"')];
  TIMES.forEach((label, i) => {
    const left = x(10 ** (FIRST_TIME_POWER + i));
    parts.push(rule(left, PANEL.top, left, bottom), text(left, bottom + 16, label, 'text-anchor="middle"'));
  });
  for (let power = LEAST_ERROR_POWER; power <= MOST_ERROR_POWER; power += 2) {
    const top = y(10 ** power);
    parts.push(
      rule(PANEL.left, top, PANEL.width - PANEL.right, top),
      text(PANEL.left - 6, top + 4, `1e${power}`, 'text-anchor="end"'),
    );
  }
  return [...parts, text(PANEL.width / 2 + 20, bottom + 34, "Time for one price", 'text-anchor="middle"')];
}

function line({ name, points }, i) {
  const places = points.map(({ ms, error }) => [at(x(ms)), at(y(error))]);
  const legend = PANEL.height - PANEL.bottom - 44 + 16 * i;
  return [
    `<polyline points="${places.join(" ")}" fill="none" stroke="${COLORS[i]}" stroke-width="1.5"/>`,
    ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="4" fill="${COLORS[i]}"/>`),
    text(PANEL.width - 195, legend, `— ${name}`, `fill="${COLORS[i]}" font-weight="600"`),
  ];
}

/** `panels` is a list of `{ title, series: [{ name, points: [{ ms, error }] }] }`. */
export function errorAgainstTime(panels) {
  const size = `width="${PANEL.width * panels.length}" height="${PANEL.height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Segoe UI, sans-serif" font-size="11" fill="#242424">`,
    `<rect ${size} fill="#fff"/>`,
    ...panels.flatMap(({ title, series }, i) => [
      `<g transform="translate(${i * PANEL.width})">`,
      ...axes(title),
      ...series.flatMap(line),
      "</g>",
    ]),
    "</svg>\n",
  ].join("\n");
}
