import { counted } from '@gemline/gems';
import { diskReason } from '../disk/disk-errors';
import { UserError } from '../user-error';
import { applyChanges, findChanges, type Change, type FolderExport } from './folder-changes';

export interface FolderOptions {
  /** Writes nothing, and fails if anything would change. */
  readonly check?: boolean;
  /** Overwrites and removes the user's work. */
  readonly force?: boolean;
  /** Leaves the user's work as it is, and writes the rest. */
  readonly keepEdits?: boolean;
  /** A file that is no code, so that a check passes without it. */
  readonly unchecked?: string;
  /** The file that the export was made from, if it is one of the folder's. It is never written. */
  readonly origin?: string;
}

const DONE = { create: 'created', update: 'updated', remove: 'removed' };
const STATES = { create: 'is missing', update: 'is out of date', remove: 'is no longer part of the export' };
const USER_WORK = { edited: 'was edited after the last export', added: 'was not written by an export' };

function listed(changes: readonly Change[]): string {
  return changes
    .map(({ path, action, userWork }) => `  ${path} ${userWork ? USER_WORK[userWork] : STATES[action]}`)
    .join('\n');
}

async function update(target: FolderExport, options: FolderOptions): Promise<string[]> {
  const { folder } = target;
  const changes = (await findChanges(target)).filter(({ path }) => path !== options.origin);
  const atRisk = changes.filter(({ userWork }) => userWork);
  const kept = options.keepEdits ? atRisk : [];
  if (options.check) {
    const stale = changes.filter(
      (change) => change.path !== options.unchecked && !(kept.includes(change) && change.isSameAsBefore),
    );
    if (stale.length > 0) throw new UserError(`${folder} is out of date:\n${listed(stale)}`);
    return [`${folder} is up to date.`];
  }
  if (atRisk.length > 0 && !options.force && !options.keepEdits) {
    throw new UserError(
      `Nothing was written, as the export would overwrite or remove your work in ${folder}:\n${listed(atRisk)}\n` +
        'Add --force to do so anyway, or --keep-edits to export all other files.',
    );
  }
  const made = changes.filter((change) => !kept.includes(change));
  await applyChanges(target, made);
  return [
    ...made.map(
      ({ path, action, userWork }) => `${userWork && action === 'update' ? 'overwrote' : DONE[action]} ${path}`,
    ),
    ...kept.map(
      ({ path, isSameAsBefore }) => `kept your ${path}${isSameAsBefore ? '' : ', which the export would have changed'}`,
    ),
    made.length > 0 ? `Changed ${counted(made.length, 'file')}.` : 'Nothing changed.',
  ];
}

/** Brings a folder up to date, touching only what differs. Gives the lines to print, or throws a `UserError`. */
export async function exportToFolder(target: FolderExport, options: FolderOptions = {}): Promise<string[]> {
  try {
    return await update(target, options);
  } catch (error) {
    const reason = diskReason(error);
    throw reason ? new UserError(`Cannot export to ${target.folder}: ${reason}.`) : error;
  }
}
