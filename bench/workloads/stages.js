// The stages of the two pipeline workloads. They do little, so that the cost of joining them shows.

export const calibrate = (n) => n * 3 + 7;
export const clamp = (n) => Math.min(n, 2500);
export const quantise = (n) => n - (n % 5);
export const centre = (n) => n - 1250;

const ok = (value) => ({ ok: true, value });
const err = (error) => ({ ok: false, error });

// Together these refuse about one reading in ten, some at each stage.
export const checkSignal = (n) => (n >= 25 ? ok(calibrate(n)) : err('no signal'));
export const checkRange = (n) => (n <= 2930 ? ok(clamp(n)) : err('out of range'));
export const checkNoise = (n) => (n % 41 !== 0 ? ok(quantise(n)) : err('noise'));
export const checkDrift = (n) => (n % 200 !== 0 ? ok(centre(n)) : err('drift'));

// A process runs one pipeline, so each of these sees one function and the engine can inline it.
export function sumOf(readings, convert) {
  let total = 0;
  for (let i = 0; i < readings.length; i++) total += convert(readings[i]);
  return total;
}

export function sumOfSuccesses(readings, validate) {
  let total = 0;
  for (let i = 0; i < readings.length; i++) {
    const result = validate(readings[i]);
    if (result.ok) total += result.value;
  }
  return total;
}
