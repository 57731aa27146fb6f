/** In milliseconds. CPU time leaves out waiting for a core, and takes in the collector's and the compiler's threads. */
export const clocks = {
  wall: () => performance.now(),
  cpu() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};
