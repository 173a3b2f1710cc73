import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(least: number, most = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** The first format is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'how to print').choices(formats).default(formats[0]);
}

export function sampleOption(): Option {
  return new Option('--sample <rows>', 'rows to read from each source').argParser(wholeNumber(1)).default(100_000);
}

export function timeoutOption(): Option {
  const help = 'how long the preview of one gem may take (default: 20, or more for a larger --sample)';
  return new Option('--timeout <seconds>', help).argParser(wholeNumber(1, 86_400));
}

export function workspaceOption(): Option {
  return new Option('--dir <workspace>', 'the folder of data files and saved pipelines')
    .env('GEMLINE_DIR')
    .default('workspace');
}

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of the code').choices(['python', 'scala']);
}

export function sparkVersionOption(help: string): Option {
  return new Option('--spark <version>', help).choices(['4', '3.5']);
}
