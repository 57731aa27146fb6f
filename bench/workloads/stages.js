// The stages of the pipeline and early-return workloads. They do little, so that the cost of joining them shows.

export const calibrate = (n) => n * 3 + 7;
export const clamp = (n) => Math.min(n, 2500);
export const quantise = (n) => n - (n % 5);
export const centre = (n) => n - 1250;

/** Four checks that give a library's Results. Together they refuse about one reading in ten, some at each. */
export const checksGiving = (ok, err) => ({
  checkSignal: (n) => (n >= 25 ? ok(calibrate(n)) : err('no signal')),
  checkRange: (n) => (n <= 2930 ? ok(clamp(n)) : err('out of range')),
  checkNoise: (n) => (n % 41 !== 0 ? ok(quantise(n)) : err('noise')),
  checkDrift: (n) => (n % 200 !== 0 ? ok(centre(n)) : err('drift')),
});

export const ok = (value) => ({ ok: true, value });
const err = (error) => ({ ok: false, error });

export const { checkSignal, checkRange, checkNoise, checkDrift } = checksGiving(ok, err);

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
