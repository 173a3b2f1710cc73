import { expect, it } from 'vitest';
import { encodeRemote, remoteSecrets } from './remote-address';
import { secretMask } from './run-job';

const REMOTE = 'sc://spark.example.com:443/;use_ssl=true;token=c2VjcmV0==;x-cluster=a%2Fb';

it('spells a token that holds = as the client wants it', () => {
  expect(encodeRemote(REMOTE)).toBe('sc://spark.example.com:443/;use_ssl=true;token=c2VjcmV0%3D%3D;x-cluster=a%2Fb');
});

it('hides tokens and headers in either spelling, and no plain setting', () => {
  const mask = secretMask(remoteSecrets(REMOTE));
  expect(mask('true c2VjcmV0== c2VjcmV0%3D%3D a/b')).toBe('true **** **** ****');
});
