import type { DiagnosticCode } from '@gemline/expr/internal';
import type { Finding } from '../diagnostics/diagnostic';
import { kindOf } from '../kinds/registry';
import { counted, type Gem } from '../model';
import { outputRefs } from './graph';

function error(code: DiagnosticCode<'error'>, message: string): Finding {
  return { severity: 'error', code, message };
}

function checkRef(ref: string, above: Gem | undefined): Finding | undefined {
  if (!above) return error('unknown-input', `This gem reads ${ref}, and no gem has that name.`);
  const refs = outputRefs(above);
  if (refs.length === 0)
    return error('unknown-input', `This gem reads ${ref}, which is a ${above.type} and has no output.`);
  if (!refs.includes(ref))
    return error('unknown-input', `This gem reads ${ref}, and the outputs of ${above.id} are ${refs.join(', ')}.`);
  const givesNothing = above.disabled && connectedInputs(above).length === 0;
  return givesNothing ? error('missing-input', `This gem reads ${ref}, which is switched off.`) : undefined;
}

/** The refs that a gem reads. One that is switched off reads only its first. */
export function connectedInputs(gem: Gem): string[] {
  const refs = gem.inputs.filter((ref) => ref !== '');
  return gem.disabled ? refs.slice(0, 1) : refs;
}

/** What is wrong with the edges into a gem. */
export function checkInputs(gem: Gem, find: (ref: string) => Gem | undefined): Finding[] {
  const { min, max, labels } = kindOf(gem).inputs;
  const refs = connectedInputs(gem);
  const findings = refs.flatMap((ref) => checkRef(ref, find(ref)) ?? []);
  if (refs.length > max) {
    findings.push(
      error(
        'too-many-inputs',
        `A ${gem.type} takes ${max === 0 ? 'no input' : `at most ${counted(max, 'input')}`}, and this one has ${refs.length}.`,
      ),
    );
  } else if (refs.length < min && !gem.disabled) {
    const open = labels?.filter((_, port) => !gem.inputs[port]).join(' and ');
    const wanted = open ? `the ${open} input` : min === 1 ? 'an input' : `at least ${min} inputs`;
    findings.push(error('missing-input', `Connect ${wanted}.`));
  }
  return findings;
}

export function loopError(ids: readonly string[]): Finding {
  return error('cycle', `These gems feed each other in a loop: ${[...ids, ids[0]].join(' → ')}.`);
}

/** `count` gems have this one's id, and it is the first of them. */
export function checkIdIsUnique(gem: Gem, count = 1): Finding[] {
  if (count === 1) return [];
  const label = count === 2 ? 'Rename the second' : 'Rename all but the first';
  const finding = error('duplicate-id', `${count} gems are named ${gem.id}, and each needs a name of its own.`);
  return [{ ...finding, fixes: [{ label, gems: [gem], renamesCopies: true }] }];
}
