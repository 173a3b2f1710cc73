import { FUNCTIONS } from '@gemline/expr';
import {
  EMPTY_PART,
  functionShape,
  isStep,
  OPERATIONS,
  printShape,
  startShape,
  suits,
  type Shape,
} from '@gemline/gems/internal';
import { ArrowRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useAnswer } from '../../../state/preview/use-answer';
import { searchItems, SearchList } from '../../../ui';
import styles from './builders.module.css';
import { useStable, useVocabulary } from './vocabulary';

const ALL_FUNCTIONS = FUNCTIONS.filter(isStep).map((definition) => ({
  shape: functionShape(definition),
  label: `${definition.name}(${definition.parameters.join(', ')})`,
  keywords: `${definition.help} ${definition.aliases?.join(' ') ?? ''}`,
  detail: definition.category,
  group: 'All functions',
}));

function shown(text: string | null): ReactElement {
  return <code className="truncate">{text === null ? 'null' : text === '' ? "''" : text}</code>;
}

/** What an expression makes of a value from the data. */
export function LiveExample({
  subject,
  sql,
}: {
  readonly subject: string;
  readonly sql: string;
}): ReactElement | undefined {
  const { ref, probe } = useVocabulary();
  const { answer } = useAnswer('example', ref, useStable({ ref, probe: probe(sql), subject }));
  if (!answer || 'failure' in answer || sql.includes(EMPTY_PART)) return undefined;
  return (
    <p className={styles.example} aria-label="Example" role="note">
      {shown(answer.before)}
      <ArrowRight size={12} role="img" aria-label="becomes" />
      {shown(answer.after)}
    </p>
  );
}

interface BrowserProps {
  /** The value so far. */
  readonly subject: string;
  onPick(shape: Shape): void;
  /** Offers if/then/else too. */
  onChoice?(): void;
}

/** The operations that suit a value, then every function, with what each would make of the data. */
export function FunctionBrowser({ subject, onPick, onChoice }: BrowserProps): ReactElement {
  const family = useVocabulary().familyOf(subject);
  const [query, setQuery] = useState('');
  const common = OPERATIONS.filter((shape) => suits(shape, family)).map((shape) => ({
    shape,
    label: shape.label,
    keywords: shape.template,
    group: 'Common',
  }));
  const steps = [...common, ...ALL_FUNCTIONS].map((item, index) => ({
    ...item,
    value: String(index),
    onSelect: () => onPick(item.shape),
  }));
  const choice = onChoice
    ? [{ value: 'if', label: 'If … then … otherwise', keywords: 'case when else', group: 'Common', onSelect: onChoice }]
    : [];
  const footer = (active: string): ReactElement => {
    const { shape } = steps.find(({ value }) => value === active) ?? {};
    return (
      <div className={styles.about}>
        <p>
          {shape &&
            (shape.help ?? (
              <code>{shape.template.replace(/(?<![\w']):x\b/g, 'value').replace(/(?<![\w']):(?=[a-z])/g, '')}</code>
            ))}
        </p>
        {shape && <LiveExample key={active} subject={subject} sql={printShape(startShape(shape, subject))} />}
      </div>
    );
  };
  return (
    <SearchList
      label="Search operations"
      query={query}
      items={searchItems([...choice, ...steps], query)}
      footer={footer}
      onQuery={setQuery}
    />
  );
}
