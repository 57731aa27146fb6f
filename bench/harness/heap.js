// Both measures count the JavaScript heap and the buffers of typed arrays, and need `node --expose-gc`.
import v8 from 'node:v8';

function usedBytes() {
  const heap = v8.getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

/** The bytes that are reachable now. */
export function liveBytes() {
  // The first collection frees buffers in the background, and the second waits for that.
  globalThis.gc();
  globalThis.gc();
  return usedBytes();
}

/** The most that memory grows while `work` runs, uncollected garbage included. */
export async function peakBytes(work) {
  const before = liveBytes();
  const profiler = new v8.GCProfiler();
  profiler.start();
  await work();
  const atEnd = usedBytes();
  // Memory only falls in a collection, so it peaks just before one, or at the end.
  const peaks = profiler
    .stop()
    .statistics.map(({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
  return Math.max(atEnd, ...peaks) - before;
}
