import { isBlank } from '@gemline/gems';
import {
  EMPTY_PART,
  parseForBuilder,
  printCondition,
  printFormula,
  readFormula,
  startRule,
  startShape,
  type Chain,
  type Family,
  type Formula,
  type IfThenElse,
} from '@gemline/gems/internal';
import { Plus, SquareFunction } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, classNames, Popover } from '../../../ui';
import { Buttons } from '../fields/layout';
import { BuilderField, type BuilderProps } from './BuilderField';
import styles from './builders.module.css';
import { ConditionPart } from './ConditionField';
import { FunctionBrowser, LiveExample } from './FunctionBrowser';
import { OperandInput, SqlPart } from './OperandInput';
import type { PartProps } from './pickers';
import { RemoveButton, SlotInputs } from './SlotInputs';
import { useVocabulary } from './vocabulary';

interface Part<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Formula): void;
}

interface ChainProps extends Part<Chain> {
  /** For the result of a branch, which is most often a typed value. */
  readonly result?: { readonly family?: Family; readonly placeholder?: string };
}

function ChainEditor({ label, value: chain, result, onChange }: ChainProps): ReactElement {
  const { familyOf } = useVocabulary();
  const [isBrowsing, setBrowsing] = useState(false);
  const { start, steps } = chain;
  const sql = printFormula(chain);
  const take = (formula: Formula): void => {
    setBrowsing(false);
    onChange(formula);
  };
  const toChoice = (): void => {
    const when = printCondition(startRule(sql, familyOf(sql)));
    take({ kind: 'choice', branches: [{ when, then: EMPTY_PART }] });
  };
  const isPlain = steps.length === 0;
  const trigger = (
    <Button
      size="sm"
      variant="ghost"
      icon={isPlain ? SquareFunction : Plus}
      className={isPlain ? styles.small : undefined}
      title="Add a step"
      aria-label={`Add a step to ${label}`}
    >
      {!isPlain && 'Add a step'}
    </Button>
  );
  const browser = (
    <Popover
      label="Operations"
      align={isPlain ? 'end' : 'start'}
      open={isBrowsing}
      onOpenChange={setBrowsing}
      trigger={trigger}
    >
      <FunctionBrowser
        subject={sql}
        onPick={(shape) => take({ ...chain, steps: [...steps, startShape(shape, sql)] })}
        onChoice={result ? undefined : toChoice}
      />
    </Popover>
  );
  return (
    <div className={styles.builder} data-wide={!isPlain || undefined}>
      <div className={styles.line}>
        <OperandInput
          label={label}
          sql={start}
          prefers={result ? 'value' : 'column'}
          {...(isPlain && result)}
          onChange={(next) => onChange({ ...chain, start: next })}
        />
        {isPlain && browser}
      </div>
      {steps.map((step, index) => (
        <div key={index} className={styles.step}>
          <div className={styles.line}>
            <b>{step.shape.label}</b>
            <RemoveButton
              label={`${label} step ${index + 1}`}
              onClick={() => onChange({ ...chain, steps: steps.toSpliced(index, 1) })}
            />
          </div>
          <SlotInputs
            label={`${label} step ${index + 1}`}
            filled={step}
            onChange={(next) => onChange({ ...chain, steps: steps.with(index, next) })}
          />
        </div>
      ))}
      {!isPlain && (
        <div className={styles.ending}>
          {browser}
          <LiveExample subject={start} sql={sql} />
        </div>
      )}
    </div>
  );
}

function ResultEditor({ label, sql, result, onChange }: PartProps & Pick<ChainProps, 'result'>): ReactElement {
  const formula = readFormula(sql, useVocabulary().familyOf);
  if (formula?.kind !== 'chain') return <SqlPart label={label} sql={sql} onChange={onChange} />;
  return (
    <ChainEditor label={label} value={formula} result={result} onChange={(next) => onChange(printFormula(next))} />
  );
}

function ChoiceEditor({ label, value: choice, onChange }: Part<IfThenElse>): ReactElement {
  const { familyOf } = useVocabulary();
  const { branches, otherwise } = choice;
  // The first result sets the kind of the others, so that 1 after 'none' is text too.
  const family = familyOf(branches[0].then);
  const setBranches = (next: IfThenElse['branches']): void =>
    onChange(
      next.length > 0 ? { ...choice, branches: next } : { kind: 'chain', start: otherwise ?? EMPTY_PART, steps: [] },
    );
  return (
    <div className={styles.builder} data-wide>
      {branches.map((branch, index) => (
        <div key={index} className={styles.branch}>
          <div className={styles.line}>
            <b>{index === 0 ? 'If' : 'Or else if'}</b>
            <RemoveButton
              label={`${label} case ${index + 1}`}
              onClick={() => setBranches(branches.toSpliced(index, 1))}
            />
          </div>
          <ConditionPart
            label={`${label} if ${index + 1}, test`}
            sql={branch.when}
            onChange={(when) => setBranches(branches.with(index, { ...branch, when }))}
          />
          <div className={styles.slots}>
            <b>Then</b>
            <ResultEditor
              label={`${label} then ${index + 1}`}
              sql={branch.then}
              result={index > 0 ? { family } : {}}
              onChange={(then) => setBranches(branches.with(index, { ...branch, then }))}
            />
          </div>
        </div>
      ))}
      <Buttons>
        <Button
          size="sm"
          variant="ghost"
          icon={Plus}
          onClick={() => setBranches([...branches, { when: branches[branches.length - 1].when, then: EMPTY_PART }])}
        >
          Add a case
        </Button>
      </Buttons>
      <div className={classNames(styles.branch, styles.slots)}>
        <b>Otherwise</b>
        <ResultEditor
          label={`${label} otherwise`}
          sql={otherwise ?? EMPTY_PART}
          result={{ family, placeholder: 'null' }}
          onChange={(sql) => onChange({ ...choice, otherwise: sql === EMPTY_PART ? undefined : sql })}
        />
      </div>
    </div>
  );
}

/** A computed value: a column or a constant with steps applied to it, or a choice among several. */
export function FormulaField(props: BuilderProps): ReactElement {
  const part = { label: props.label, onChange: (formula: Formula) => props.onChange(printFormula(formula)) };
  return (
    <BuilderField {...props} read={(text, { familyOf }) => readFormula(text, familyOf)}>
      {(formula) =>
        formula.kind === 'chain' ? (
          <ChainEditor {...part} value={formula} />
        ) : (
          <ChoiceEditor {...part} value={formula} />
        )
      }
    </BuilderField>
  );
}

/** A single value, such as the end of a range. */
export function OperandField({ family, ...props }: BuilderProps & { readonly family?: Family }): ReactElement {
  return (
    <BuilderField {...props} read={(text) => (isBlank(text) ? EMPTY_PART : parseForBuilder(text) && text.trim())}>
      {(sql, { familyOf }) => (
        <OperandInput
          label={props.label}
          sql={sql}
          family={familyOf(sql) ?? family}
          placeholder={props.placeholder}
          onChange={(next) => props.onChange(next === EMPTY_PART ? '' : next)}
        />
      )}
    </BuilderField>
  );
}
