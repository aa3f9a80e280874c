// A pool of worker threads that start as they are needed.
import Tinypool from 'tinypool';

export function poolOf(script: URL, width: number): Tinypool {
  return new Tinypool({
    filename: script.href,
    minThreads: 1,
    maxThreads: width,
    idleTimeout: 60_000,
  });
}
