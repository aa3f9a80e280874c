// What a reader of one file format provides.
import type { DataFile } from '../data-file.js';
import type { Sample } from '../samples.js';
import type { Warnings } from '../warnings.js';

/** The transmitter that a recording is of, or that is wanted from it. */
export interface Channel {
  readonly station?: string;
  readonly frequencyKhz?: number;
}

export interface Place {
  readonly latDeg: number;
  /** East-positive. */
  readonly lonDeg: number;
}

export interface SignalSample extends Sample {
  readonly amplitudeDb: number | null;
  readonly phaseDeg?: number | null;
}

export interface Signal extends Channel {
  readonly samples: readonly SignalSample[];
  readonly place?: Place;
}

export interface RecordingReader {
  recognises(file: DataFile): boolean;
  read(file: DataFile, warnings: Warnings, wanted: Channel): Signal;
}

/** True flux at the centre of an averaging interval. Null, zero and below stand for no value. */
export interface XraySample extends Sample {
  readonly longWM2: number | null;
  readonly shortWM2: number | null;
}

export interface XrayReader {
  recognises(file: DataFile): boolean;
  read(file: DataFile, warnings: Warnings): XraySample[];
}
