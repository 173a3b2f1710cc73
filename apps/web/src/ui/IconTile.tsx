import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { classNames } from './class-names';
import styles from './IconTile.module.css';
import type { Tone } from './status';
import tones from './tones.module.css';

interface IconTileProps {
  readonly icon: LucideIcon;
  readonly tone?: Tone;
  readonly size?: number;
}

/** An icon on a tinted square. */
export function IconTile({ icon: Icon, tone = 'neutral', size = 32 }: IconTileProps): ReactElement {
  return (
    <span className={classNames(styles.tile, tones[tone])} style={{ width: size, height: size }}>
      <Icon size={Math.max(14, size / 2)} aria-hidden />
    </span>
  );
}
