import { GEM_KINDS, type GemCategory, type GemType } from '@gemline/gems';
import type { ReactElement } from 'react';
import { GEM_ICONS } from './gem-icons';
import { IconTile, type Tone } from '.';

const CATEGORY_TONES: Readonly<Record<GemCategory, Tone>> = {
  'Input and output': 'success',
  Transform: 'accent',
  'Combine and split': 'info',
  Advanced: 'neutral',
};

interface GemIconProps {
  readonly type: GemType;
  readonly size?: number;
  readonly isIdle?: boolean;
}

/** A gem's icon, in the colour of its category. */
export function GemIcon({ type, size, isIdle }: GemIconProps): ReactElement {
  return (
    <IconTile icon={GEM_ICONS[type]} tone={isIdle ? 'neutral' : CATEGORY_TONES[GEM_KINDS[type].category]} size={size} />
  );
}
