import { encodeUtf8, UnsupportedError, ValueError } from '@gemline/expr';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import crc32 from 'crc-32';
import { plain, type Kernels } from '../define/kernel';
import { growing, type Spend } from '../define/size-limits';
import { bytesAsText, textAsBytes } from '../define/code-points';

const SHA2_BY_BITS = new Map<number, (bytes: Uint8Array) => Uint8Array>([
  [0, sha256],
  [224, sha224],
  [256, sha256],
  [384, sha384],
  [512, sha512],
]);

function sha2(bytes: Uint8Array, bits: number): string | null {
  const hash = SHA2_BY_BITS.get(bits);
  return hash ? bytesToHex(hash(bytes)) : null;
}

function hex(spend: Spend, value: bigint | string | Uint8Array): string {
  if (typeof value === 'bigint') return BigInt.asUintN(64, value).toString(16).toUpperCase();
  spend(value.length * 2);
  return bytesToHex(typeof value === 'string' ? encodeUtf8(value) : value).toUpperCase();
}

function unhex(text: string): Uint8Array | null {
  return /^[\da-f]*$/i.test(text) ? hexToBytes(text.length % 2 === 0 ? text : `0${text}`) : null;
}

function base64(spend: Spend, bytes: Uint8Array): string {
  spend((bytes.length * 4) / 3);
  return btoa(bytesAsText(bytes)).replace(/.{76}(?!$)/g, '$&\r\n');
}

/** As Java's MIME decoder, which skips what is not Base64 and is strict only about the end. */
function unbase64(text: string): Uint8Array {
  const [, digits, padding, rest] = /^([^=]*)(={0,2})(.*)$/.exec(text.replace(/[^A-Za-z\d+/=]/g, '')) as string[];
  const missing = -digits.length & 3;
  const isPadded = padding === '' || (missing > 0 && padding.length >= missing);
  if (missing === 3 || !isPadded || /[^=]/.test(rest))
    throw new ValueError('invalid-base64', `'${text}' is not Base64.`);
  return textAsBytes(atob(digits));
}

/** On a character that the set lacks, Spark 4 fails and Spark 3.5 writes a question mark. */
function encode(text: string, charset: string): Uint8Array {
  const name = charset.toUpperCase();
  if (name === 'UTF-8') return encodeUtf8(text);
  const isBytes =
    name === 'ISO-8859-1' ? !/[\u0100-\uffff]/.test(text) : name === 'US-ASCII' && !/\P{ASCII}/u.test(text);
  if (isBytes) return textAsBytes(text);
  throw new UnsupportedError('The preview encodes only text that fits UTF-8, ISO-8859-1 or US-ASCII.');
}

export const ENCODING_KERNELS: Kernels = {
  crc32: plain((bytes: Uint8Array) => BigInt(crc32.buf(bytes) >>> 0)),
  md5: plain((bytes: Uint8Array) => bytesToHex(md5(bytes))),
  sha1: plain((bytes: Uint8Array) => bytesToHex(sha1(bytes))),
  sha2: plain(sha2),
  encode: plain(encode),
  hex: growing('characters', hex),
  unhex: plain(unhex),
  base64: growing('characters', base64),
  unbase64: plain(unbase64),
};
