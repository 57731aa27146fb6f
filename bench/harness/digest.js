const bits = new DataView(new ArrayBuffer(8));

function mix(hash, word) {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return (product ^ (product >>> 15)) + 1;
}

function hashOf(value, round) {
  if (typeof value === 'number') {
    bits.setFloat64(0, round ? round(value) : value);
    return mix(mix(1, bits.getInt32(0)), bits.getInt32(4));
  }
  if (typeof value === 'string') {
    let hash = 2;
    for (let i = 0; i < value.length; i++) hash = mix(hash, value.charCodeAt(i));
    return hash;
  }
  if (value instanceof Date) return mix(3, hashOf(value.getTime()));
  if (typeof value !== 'object' || value === null) return mix(4, hashOf(String(value)));
  // A sum, because the order of a row's properties is no part of the answer.
  let hash = 5;
  for (const name of Object.keys(value)) hash = (hash + mix(hashOf(name), hashOf(value[name], round))) | 0;
  return hash;
}

/** Stands for an answer, a value or an array of rows, so that processes can compare theirs without sending them. */
export function digest(answer, { anyOrder = false, isApproximate = false } = {}) {
  if (!Array.isArray(answer)) return `the ${typeof answer} ${answer}`;
  let hash = 0;
  for (const row of answer) {
    const rowHash = hashOf(row, isApproximate && Math.fround);
    hash = anyOrder ? (hash + mix(6, rowHash)) | 0 : mix(hash, rowHash);
  }
  return `${answer.length} rows with checksum ${(hash >>> 0).toString(16)}`;
}
