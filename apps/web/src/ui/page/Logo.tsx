import type { ReactElement } from 'react';
import logo from './logo.svg';

export function Logo(): ReactElement {
  return <img src={logo} alt="" width={24} height={24} />;
}
