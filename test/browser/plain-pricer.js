// A slow and plain pricer that shares no code with QX, to say what the cells should show.

function solve(f, low, high, rounds = 60) {
  const middle = (low + high) / 2;
  if (rounds === 0) return middle;
  return f(middle) > 0 ? solve(f, low, middle, rounds - 1) : solve(f, middle, high, rounds - 1);
}

/** Log-linear discount factors on which each bond, given as [years, par yield] with half-yearly coupons, is worth 1. */
export function parCurve(quotes) {
  const nodes = [{ time: 0, growth: 0 }];
  function discount(time) {
    const next = nodes.findIndex((node, i) => i > 0 && (node.time >= time || i === nodes.length - 1));
    const [a, b] = [nodes[next - 1], nodes[next]];
    return Math.exp(-a.growth - ((b.growth - a.growth) * (time - a.time)) / (b.time - a.time));
  }
  for (const [time, coupon] of quotes) {
    const node = { time, growth: 0 };
    nodes.push(node);
    node.growth = solve(
      (growth) => {
        node.growth = growth;
        let value = discount(time);
        for (let paid = time; paid > 1e-9; paid -= 0.5) value += coupon * Math.min(0.5, paid) * discount(paid);
        return 1 - value;
      },
      -1,
      5,
    );
  }
  return discount;
}

/**
 * A bond of notional 1 under Hull-White, by the trapezoid rule on a dense grid of the short rate's deviation x.
 * It pays `coupon(i)` at i periods, and its holder may then sell it for `put(i)`.
 */
export function bond({ discount, reversion: a, sigma }, { period, payments, coupon, put }) {
  const decay = Math.exp(-a * period);
  const duration = (1 - decay) / a;
  const variance = (time) => (sigma ** 2 * (1 - Math.exp(-2 * a * time))) / (2 * a);
  const [step, reach] = [Math.sqrt(variance(period)) / 60, 1200];
  const grid = Array.from({ length: 2 * reach + 1 }, (_, j) => (j - reach) * step);

  let values = grid.map(() => 1 + coupon(payments));
  for (let i = payments - 1; i >= 0; i--) {
    const [later, y] = [values, variance(i * period)];
    const forward = discount((i + 1) * period) / discount(i * period);
    values = grid.map((x) => {
      const centre = reach + (decay * (x + duration * y)) / step;
      let [sum, weights] = [0, 0];
      for (let j = Math.max(0, Math.ceil(centre - 400)); j <= Math.min(2 * reach, centre + 400); j++) {
        const weight = Math.exp(-0.5 * ((j - centre) / 60) ** 2);
        sum += weight * later[j];
        weights += weight;
      }
      const held = (forward * Math.exp(-duration * x - 0.5 * duration ** 2 * y) * sum) / weights;
      return i === 0 ? held : coupon(i) + Math.max(held, put(i));
    });
  }
  return values[reach];
}

/** The sigma at which an annual at-the-money payer swaption has its Bachelier price. It is a put on a par bond. */
export function sigmaFor(discount, reversion, { expiry, tenor, normalVol }) {
  const annuity = Array.from({ length: tenor }, (_, i) => discount(expiry + i + 1)).reduce((a, b) => a + b);
  const rate = (discount(expiry) - discount(expiry + tenor)) / annuity;
  const terms = {
    period: 1,
    payments: expiry + tenor,
    coupon: (i) => (i > expiry ? rate : 0),
    put: (i) => Number(i === expiry),
  };
  const target = annuity * normalVol * Math.sqrt(expiry / (2 * Math.PI));
  // The price is all but proportional to sigma.
  let sigma = normalVol;
  for (let round = 0; round < 3; round++)
    sigma *= target / (bond({ discount, reversion, sigma }, terms) - discount(expiry));
  return sigma;
}
