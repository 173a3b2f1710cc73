import { Option } from 'commander';

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of the code').choices(['python', 'scala']);
}

export function sparkVersionOption(help: string): Option {
  return new Option('--spark <version>', help).choices(['4', '3.5']);
}
