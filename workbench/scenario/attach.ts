// Puts data files into the scenario.
import { InputError } from '../../common/errors.js';
import { SECONDS_PER_DAY } from '../../common/time.js';
import { contradicts } from '../../observations/channels.js';
import { asDataFiles, type DataFiles } from '../../scenarios/schema/data-files.js';
import { instantOf } from '../../scenarios/schema/parts.js';
import type { Examined } from '../worker/uploads.js';
import type { Draft } from './draft.js';
import { senderOf } from './sender.js';
import type { Key } from './yaml.js';

type Recorded = NonNullable<Examined['recording']>;

export const ROLES = ['recording', 'control', 'xrays'] as const;
export type Role = (typeof ROLES)[number];

export const stemOf = (name: string): string => name.replace(/\.[^.]*(\.(gz|bz2))?$/i, '') || name;

export function filesIn({ link, scenario }: Draft, role: Role): string[] {
  const files: Record<Role, DataFiles | undefined> = {
    recording: link?.observed?.file,
    control: link?.observed?.control,
    xrays: scenario?.sun.xrays.file,
  };
  return [files[role] ?? []].flat();
}

function keyOf(draft: Draft, role: Role): Key {
  if (role === 'xrays') return ['sun', 'xrays', 'file'];
  return draft.linkKey('observed', role === 'control' ? 'control' : 'file');
}

export function detach(draft: Draft, role: Role): void {
  draft.set(role === 'recording' ? draft.linkKey('observed') : keyOf(draft, role), undefined);
}

function checkIsOpen({ isLocked }: Draft, [file]: readonly string[]): void {
  if (isLocked)
    throw new InputError('the scenario file has a fault', 'Put that right first.', { file });
}

export function attach(draft: Draft, role: Role, names: readonly string[]): void {
  checkIsOpen(draft, names);
  draft.set(keyOf(draft, role), asDataFiles(names));
}

/**
 * A recording of this link and these hours joins the scenario. Any other brings its own scenario,
 * or, if its header says too little for that, moves the run to its day. Gives notes for the user.
 */
export function attachRecording(
  draft: Draft,
  names: readonly string[],
  { spanS: [firstS, lastS], channels, scenario: own }: Recorded,
): readonly string[] {
  const { link, scenario } = draft;
  const [startS, endS] = [scenario?.time.start ?? '', scenario?.time.end ?? ''].map(instantOf);
  const isDuring = firstS <= endS && lastS >= startS;
  const sender = link && senderOf(link);
  const isOfLink = channels.some(
    (channel) => sender && !contradicts(channel, { ...sender, station: sender.name }),
  );
  if (own && (draft.isLocked || !(isDuring && isOfLink))) {
    draft.open(own.text, stemOf(names[0]));
    return ['This scenario was made from the header of the recording.', ...own.warnings];
  }
  checkIsOpen(draft, names);
  if (!link) {
    const remedy = 'Choose an example that has one.';
    throw new InputError('the scenario has no link to record', remedy, { file: names[0] });
  }
  draft.edit((editor) => {
    editor.set(draft.linkKey('observed'), { file: asDataFiles(names) });
    if (isDuring) return;
    const apartS = (firstS + lastS - startS - endS) / 2;
    editor.shift(SECONDS_PER_DAY * Math.round(apartS / SECONDS_PER_DAY));
  });
  return isDuring
    ? []
    : ['The run has moved to the day of the recording. Check the path and the hours.'];
}
