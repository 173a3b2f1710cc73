import { counted, type Pipeline } from '@gemline/gems';
import { Equal, Settings2 } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { GemIcon } from '../../ui/GemIcon';
import { Badge, EmptyState, IconTile, type Tone } from '../../ui';
import { diffPipelines, type FieldChange, type GemChange } from './diff-pipelines';
import styles from './PipelineDiff.module.css';

const FIELDS_SHOWN = 20;

const KIND_TONES: Readonly<Record<GemChange['kind'], Tone>> = {
  added: 'success',
  removed: 'error',
  changed: 'warning',
  renamed: 'info',
};

interface CardProps {
  readonly name: string;
  readonly icon: ReactNode;
  readonly kind: GemChange['kind'];
  readonly fields: readonly FieldChange[];
}

function Card({ name, icon, kind, fields }: CardProps): ReactElement {
  return (
    <li className={styles.card} aria-label={`${name}, ${kind}`}>
      <div className={styles.heading}>
        {icon}
        <span className="truncate">{name}</span>
        <Badge tone={KIND_TONES[kind]}>{kind}</Badge>
      </div>
      <dl className={styles.fields}>
        {fields.slice(0, FIELDS_SHOWN).map(({ field, before, after }, index) => (
          <div key={index}>
            <dt>{field}</dt>
            <dd>
              {before !== undefined && <del>{before}</del>}
              {after !== undefined && <ins>{after}</ins>}
            </dd>
          </div>
        ))}
      </dl>
      {fields.length > FIELDS_SHOWN && (
        <p className={styles.aside}>And {counted(fields.length - FIELDS_SHOWN, 'more value')}.</p>
      )}
    </li>
  );
}

export function PipelineDiff({ before, after }: { readonly before: Pipeline; readonly after: Pipeline }): ReactElement {
  const { fields, gems, movedCount } = useMemo(() => diffPipelines(before, after), [before, after]);
  const moved = movedCount > 0 && `${counted(movedCount, 'gem')} moved on the canvas.`;
  if (fields.length + gems.length === 0) {
    return (
      <EmptyState icon={Equal} title="No gem or setting differs">
        {moved}
      </EmptyState>
    );
  }
  return (
    <ul className={styles.diff} aria-label="Changes" tabIndex={0}>
      {fields.length > 0 && (
        <Card name="Pipeline" icon={<IconTile icon={Settings2} size={22} />} kind="changed" fields={fields} />
      )}
      {gems.map(({ id, type, ...change }, index) => (
        <Card key={index} name={id} icon={<GemIcon type={type} size={22} />} {...change} />
      ))}
      {moved && <li className={styles.aside}>{moved}</li>}
    </ul>
  );
}
