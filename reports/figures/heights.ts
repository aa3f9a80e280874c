// The heights of the ionosphere, and its sharpness, against time.
import type { LinkResults, Signal, SiteResults } from '../../scenarios/results.js';
import { QUANTITIES, leastSpanOf } from '../quantities.js';
import { COLOURS, HEIGHT_TITLE, axis, type Figure, type Trace } from './figure.js';
import { timeFigure, timeTraces, type TimeBase } from './panels.js';

export function heightsFigure(subject: LinkResults | SiteResults, base: TimeBase): Figure {
  const day: Partial<Signal> = 'signal' in subject ? subject.signal : subject;
  const undisturbed: Partial<Signal> | null = subject.undisturbed;
  const traces = (key: keyof Signal, color: string): Trace[] => {
    const name = QUANTITIES[key].label;
    return [
      ...timeTraces(base, day[key], { name, line: { color } }),
      ...timeTraces(base, undisturbed?.[key], {
        name: `${name}, undisturbed`,
        legendgroup: name,
        line: { color, width: 1.2, dash: 'dash' },
      }),
    ];
  };
  const panels = [
    {
      axis: axis(HEIGHT_TITLE, { hoverformat: '.2f' }),
      leastSpan: leastSpanOf('h_prime_km'),
      traces: [
        ...traces('phase_height_km', COLOURS.blue),
        ...traces('x_1_plus_y_height_km', COLOURS.vermilion),
        ...traces('h_prime_km', COLOURS.black),
      ],
    },
    {
      axis: axis('β (km⁻¹)', { hoverformat: '.3f' }),
      leastSpan: leastSpanOf('beta_per_km'),
      traces: traces('beta_per_km', COLOURS.green),
    },
  ];
  return timeFigure(panels, base, subject.findings.event);
}
