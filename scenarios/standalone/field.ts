// `dregion field`: the field along a waveguide of stated segments.
import { z } from 'zod';
import { readDocument } from '../../common/document.js';
import { withContext } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { addFault } from '../../common/schema-errors.js';
import { heightsKmSchema } from '../../common/schema-parts.js';
import {
  ACCURACIES,
  ACCURACY_NAMES,
  METHODS,
  METHOD_RANGE_KM,
} from '../../propagation/accuracy.js';
import { FIELD_COMPONENTS } from '../../propagation/antennas.js';
import {
  electronPlasma,
  electronTable,
  electrons,
  waitPlasma,
  type Plasma,
} from '../../propagation/plasma.js';
import { waveOf } from '../../propagation/wave.js';
import * as parts from '../schema/parts.js';
import { patternOf, type FieldPattern } from './pattern.js';

const densityTable = z
  .strictObject({
    height_km: heightsKmSchema,
    electron_density_m3: z.array(z.number().positive().max(1e14)),
  })
  .superRefine(({ height_km: heights, electron_density_m3: densities }, context) => {
    const direction = Math.sign(heights[1] - heights[0]);
    if (heights.slice(1).some((height, i) => (height - heights[i]) * direction <= 0)) {
      addFault(
        context,
        'the heights are out of order',
        'List them upward or downward, each once.',
        ['height_km'],
      );
    } else if (densities.length !== heights.length) {
      addFault(
        context,
        `there are ${densities.length} densities for ${heights.length} heights`,
        'Give one for each.',
        ['electron_density_m3'],
      );
    }
  });

const common = {
  start_km: z.number().min(0),
  b_tesla: parts.teslaSchema,
  dip_deg: parts.dipSchema,
  azimuth_deg: parts.angleSchema,
  ground_conductivity_s_per_m: parts.conductivitySchema,
  ground_relative_permittivity: parts.permittivitySchema,
};

const segmentSchema = z.union([
  z.strictObject({ ...common, hprime_km: parts.hPrimeSchema, beta_per_km: parts.betaSchema }),
  z.strictObject({ ...common, density_table: densityTable }),
]);

const guideSchema = z
  .strictObject({
    id: parts.labelSchema.optional(),
    frequency_hz: parts.frequencySchema(1),
    radiated_power_kw: z.number().positive().default(1),
    transmitter_height_km: parts.antennaHeightSchema,
    receiver_height_km: parts.antennaHeightSchema,
    transmitter_direction: z.tuple([z.number(), z.number(), z.number()]).default([0, 0, 1]),
    component: z.enum(FIELD_COMPONENTS).default('ez'),
    method: z.enum(METHODS).default('auto'),
    accuracy: z.enum(ACCURACY_NAMES).default('fine'),
    segments: z.array(segmentSchema).min(1).max(LIMITS.segments).superRefine(parts.checkStartsKm),
    distance_km: z
      .array(z.number().min(parts.DISTANCE_KM.least).max(parts.DISTANCE_KM.most))
      .min(1)
      .max(LIMITS.distances),
  })
  .superRefine(({ method, distance_km: distances, transmitter_direction: direction }, context) => {
    const beyond = distances.findIndex((km) =>
      method === 'hops'
        ? km > METHOD_RANGE_KM.farthestHops
        : method === 'modes' && km < METHOD_RANGE_KM.nearestModes,
    );
    if (beyond >= 0)
      addFault(
        context,
        `${distances[beyond]} km is out of range for ${method}`,
        'Use the method auto.',
        ['distance_km', beyond],
      );
    if (Math.hypot(...direction) === 0)
      addFault(context, 'this is no direction', 'Vertical is [0, 0, 1].', [
        'transmitter_direction',
      ]);
  });

export type Waveguide = z.input<typeof guideSchema>;

function plasmaOf(segment: z.output<typeof segmentSchema>): Plasma {
  if ('hprime_km' in segment) return waitPlasma(segment.hprime_km, segment.beta_per_km);
  const { height_km: heights, electron_density_m3: densities } = segment.density_table;
  const [knotsKm, upward] =
    heights[1] > heights[0] ? [heights, densities] : [heights.toReversed(), densities.toReversed()];
  return { ...electronPlasma(electrons(electronTable(knotsKm, upward)), knotsKm[0]), knotsKm };
}

/** Amplitude and phase against distance, for a waveguide given as JSON text or an object. */
export function field(source: string | Waveguide, name = 'waveguide'): FieldPattern {
  const { value: guide } = readDocument(source, guideSchema, name);
  const [x, y, z] = guide.transmitter_direction.map(
    (part) => part / Math.hypot(...guide.transmitter_direction),
  );
  const radio = {
    wave: waveOf(guide.frequency_hz),
    transmitter: { direction: [x, y, z] as const, heightKm: guide.transmitter_height_km },
    receiver: { component: guide.component, heightKm: guide.receiver_height_km },
  };
  const segments = guide.segments.map((segment) => ({
    startKm: segment.start_km,
    plasma: plasmaOf(segment),
    field: { tesla: segment.b_tesla, dipDeg: segment.dip_deg, azimuthDeg: segment.azimuth_deg },
    ground: {
      conductivitySPerM: segment.ground_conductivity_s_per_m,
      relativePermittivity: segment.ground_relative_permittivity,
    },
  }));
  const waveguide = {
    radio,
    segments,
    powerKw: guide.radiated_power_kw,
    method: guide.method,
    accuracy: ACCURACIES[guide.accuracy],
  };
  return withContext(
    () => name,
    () => patternOf(waveguide, guide.distance_km),
  );
}
