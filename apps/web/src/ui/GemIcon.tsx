import { kindOf, type Gem, type GemCategory } from '@gemline/gems';
import type { ReactElement } from 'react';
import { IconTile, type Tone } from '.';
import { GEM_ICONS } from './gem-icons';

const CATEGORY_TONES: Readonly<Record<GemCategory, Tone>> = {
  'Input and output': 'success',
  Transform: 'accent',
  'Combine and split': 'info',
  Advanced: 'neutral',
};

interface GemIconProps {
  readonly type: Gem['type'];
  readonly size?: number;
  readonly isIdle?: boolean;
}

/** A gem's icon, in the colour of its category. */
export function GemIcon({ type, size, isIdle }: GemIconProps): ReactElement {
  return (
    <IconTile
      icon={GEM_ICONS[type]}
      tone={isIdle ? 'neutral' : CATEGORY_TONES[kindOf({ type }).category]}
      size={size}
    />
  );
}
