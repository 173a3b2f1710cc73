import type { Example } from '@gemline/api';
import { GEM_TYPES } from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { examplesApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { editorPath, navigate } from '../../ui/page/router';
import { GemIcon } from '../../ui/GemIcon';
import { toastError } from '../../ui';
import styles from './Examples.module.css';

const ICONS_SHOWN = 7;

function ExampleCard({ id, name, description, gemTypes }: Example): ReactElement {
  const [isOpening, setOpening] = useState(false);
  const open = async (): Promise<void> => {
    setOpening(true);
    await examplesApi.open(id).then((copy) => navigate(editorPath(copy.id)), toastError);
    setOpening(false);
  };
  const types = gemTypes.flatMap((type) => GEM_TYPES.filter((known) => known === type)).slice(0, ICONS_SHOWN);
  return (
    <button type="button" className={styles.card} disabled={isOpening} onClick={open}>
      <span className={styles.chain}>
        {types.map((type, index) => (
          <GemIcon key={index} type={type} size={26} />
        ))}
      </span>
      <span className={styles.name}>{name}</span>
      <span className={styles.description}>{description}</span>
    </button>
  );
}

export function Examples(): ReactElement | null {
  const { data: examples } = useFetched(examplesApi.list);
  if (!examples?.length) return null;
  return (
    <section className={styles.examples} aria-label="Examples">
      <h2>Start from an example</h2>
      <p className={styles.description}>Each opens as your own copy, with its data.</p>
      <div className={styles.cards}>
        {examples.map((example) => (
          <ExampleCard key={example.id} {...example} />
        ))}
      </div>
    </section>
  );
}
