import {
  emptyRule,
  OPERATORS,
  printCondition,
  readCondition,
  startRule,
  startShape,
  subjectOf,
  suits,
  type Condition,
  type ConditionGroup,
  type FilledShape,
} from '@gemline/gems/internal';
import { ListPlus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, classNames, Segmented } from '../../../ui';
import { Buttons } from '../fields/layout';
import { BuilderField, type BuilderProps } from './BuilderField';
import styles from './builders.module.css';
import { SqlPart, SubjectInput } from './OperandInput';
import type { PartProps } from './pickers';
import { RemoveButton, ShapeSelect, SlotInputs } from './SlotInputs';
import { useVocabulary } from './vocabulary';

const NEEDS = [
  { value: 'all', label: 'All' },
  { value: 'any', label: 'Any' },
] as const;

interface Part<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Condition): void;
}

function Rule({ label, value: rule, onChange }: Part<FilledShape>): ReactElement {
  const { familyOf } = useVocabulary();
  const subject = subjectOf(rule);
  const family = familyOf(subject) ?? 'text';
  const change = (filled: FilledShape): void => onChange({ kind: 'rule', ...filled });
  return (
    <div className={styles.builder}>
      <div className={styles.pair}>
        <SubjectInput
          label={`${label} column`}
          sql={subject}
          onChange={(sql) => onChange(startRule(sql, familyOf(sql), familyOf(sql) === family ? rule : undefined))}
        />
        <ShapeSelect
          label={`${label} test`}
          shapes={OPERATORS.filter((shape) => suits(shape, family))}
          value={rule.shape}
          onChange={(shape) => change(startShape(shape, subject, rule))}
        />
      </div>
      <SlotInputs isTest label={label} filled={rule} onChange={change} />
    </div>
  );
}

function Group({
  label,
  value: group,
  onChange,
  isInner,
}: Part<ConditionGroup> & { readonly isInner?: boolean }): ReactElement {
  const { needs, members } = group;
  const setMembers = (next: readonly Condition[]): void =>
    onChange({ ...group, members: next.length > 0 ? next : [emptyRule()] });
  const inner: Condition = {
    kind: 'group',
    needs: needs === 'all' ? 'any' : 'all',
    members: [emptyRule(), emptyRule()],
  };
  return (
    <div className={classNames(styles.builder, isInner && styles.inner)} data-wide>
      {members.length > 1 && (
        <div className={styles.needs}>
          <Segmented<'all' | 'any'>
            size="sm"
            label={`${label} needs`}
            options={NEEDS}
            value={needs}
            onChange={(next) => onChange({ ...group, needs: next })}
          />
          of these must be true
        </div>
      )}
      {members.map((member, index) => {
        const name = `${label}${isInner ? '.' : ' '}${index + 1}`;
        const part = { label: name, onChange: (next: Condition) => setMembers(members.with(index, next)) };
        return (
          <div
            key={index}
            className={styles.member}
            data-joint={index > 0 ? (needs === 'all' ? 'and' : 'or') : undefined}
          >
            {member.kind === 'group' && <Group {...part} isInner value={member} />}
            {member.kind === 'rule' && <Rule {...part} value={member} />}
            {member.kind === 'sql' && (
              <SqlPart label={name} sql={member.sql} onChange={(sql) => part.onChange({ kind: 'sql', sql })} />
            )}
            {members.length > 1 && (
              <RemoveButton label={name} onClick={() => setMembers(members.toSpliced(index, 1))} />
            )}
          </div>
        );
      })}
      <Buttons>
        <Button
          size="sm"
          variant="ghost"
          icon={Plus}
          aria-label={`Add a test to ${label}`}
          onClick={() => setMembers([...members, emptyRule()])}
        >
          Add a test
        </Button>
        <Button
          size="sm"
          variant="ghost"
          icon={ListPlus}
          aria-label={`Add a group to ${label}`}
          onClick={() => setMembers([...members, inner])}
        >
          Add a group
        </Button>
      </Buttons>
    </div>
  );
}

/** A condition inside another builder. */
export function ConditionPart({ label, sql, onChange }: PartProps): ReactElement {
  const group = readCondition(sql, useVocabulary().familyOf);
  if (!group) return <SqlPart label={label} sql={sql} onChange={onChange} />;
  return <Group label={label} value={group} onChange={(condition) => onChange(printCondition(condition))} />;
}

export function ConditionField(props: BuilderProps): ReactElement {
  return (
    <BuilderField {...props} read={(text, { familyOf }) => readCondition(text, familyOf)}>
      {(group) => (
        <Group label={props.label} value={group} onChange={(condition) => props.onChange(printCondition(condition))} />
      )}
    </BuilderField>
  );
}
