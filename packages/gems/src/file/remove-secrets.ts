import { isGemType } from '../kinds/registry';
import { findSecrets, findSecretsInDefault, findSecretsInName, type SecretSpan } from '../kinds/source/secrets';
import type { Gem, GemOf, Parameter, Pipeline } from '../model';

export interface WithoutSecrets {
  readonly pipeline: Pipeline;
  /** A sentence for each place that held a secret. None of them repeats it. */
  readonly warnings: string[];
}

const PARAMETER_USE = /^\$\{(\w+)\}$/;

function replaceSpans(text: string, spans: readonly SecretSpan[], replace: (secret: string) => string): string {
  const pieces = spans.map(
    ({ start, end }, index) => text.slice(spans[index - 1]?.end ?? 0, start) + replace(text.slice(start, end)),
  );
  return pieces.join('') + text.slice(spans.at(-1)?.end ?? 0);
}

class SecretRemover {
  readonly warnings: string[] = [];
  /** The parameters that stand where a password goes, in lower case. */
  private readonly secretParameters = new Set<string>();
  private readonly variables = new Map<string, string>();
  private readonly takenVariables: Set<string>;

  constructor(gems: readonly Gem[]) {
    const used = JSON.stringify(gems.filter((gem) => hasConnection(gem) || mayHaveConnection(gem))).match(
      /(?<=\$\{env:)\w+/g,
    );
    this.takenVariables = new Set(used);
  }

  cleanGem(gem: Gem): Gem {
    const warningsBefore = this.warnings.length;
    let config: object = gem.config;
    if (hasConnection(gem)) {
      const { options } = gem.config;
      config = {
        ...this.cleanSettings(gem.id, config),
        ...(options && { options: this.cleanSettings(gem.id, options) }),
      };
    } else if (mayHaveConnection(gem)) {
      config = { ...config, savedConfig: this.cleanUnread(gem.id, 'config', gem.config.savedConfig) };
    }
    return this.warnings.length === warningsBefore ? gem : ({ ...gem, config } as Gem);
  }

  /** A default cannot read the environment, so its secret is only cut out. Call it after `cleanGem`. */
  cleanParameter(parameter: Parameter): Parameter {
    const text = String(parameter.default);
    const isPassword = text !== '' && this.secretParameters.has(parameter.name.toLowerCase());
    const spans = isPassword ? [{ start: 0, end: text.length }] : findSecretsInDefault(parameter);
    if (spans.length === 0) return parameter;
    this.warnings.push(
      `The secret in the default of the parameter ${parameter.name} was not stored. Put it in an environment variable, and write \${env:NAME} in the Source or Target.`,
    );
    return { ...parameter, default: replaceSpans(text, spans, () => '') };
  }

  /** A config that could not be read may hold a secret at any depth. */
  private cleanUnread(gemId: string, name: string, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.cleanUnread(gemId, name, item));
    if (typeof value !== 'object' || value === null)
      return Object.values(this.cleanSettings(gemId, { [name]: value }))[0];
    const entries = Object.entries(value).map(([key, item]) => [key, this.cleanUnread(gemId, key, item)]);
    return this.cleanSettings(gemId, Object.fromEntries(entries));
  }

  private cleanSettings(gemId: string, settings: object): Record<string, unknown> {
    const entries = Object.entries(settings).map(([given, value]: [string, unknown]): [string, unknown] => {
      const name = this.cleanText(gemId, "an option's name", given, findSecretsInName(given));
      if (typeof value !== 'string' && typeof value !== 'number') return [name, value];
      const text = String(value);
      const spans = findSecrets(given, text);
      return [name, spans.length === 0 ? value : this.cleanText(gemId, name, text, spans)];
    });
    return Object.fromEntries(entries);
  }

  private cleanText(gemId: string, place: string, text: string, spans: readonly SecretSpan[]): string {
    return replaceSpans(text, spans, (secret) => {
      const [, parameter] = PARAMETER_USE.exec(secret) ?? [];
      if (parameter) {
        this.secretParameters.add(parameter.toLowerCase());
        return secret;
      }
      const variable = this.variableFor(gemId, secret);
      this.warnings.push(
        `The secret in ${place} of ${gemId} was not stored. \${env:${variable}} stands in its place: set that environment variable where the job runs.`,
      );
      return `\${env:${variable}}`;
    });
  }

  /** Equal secrets share a variable, and different ones never do. */
  private variableFor(gemId: string, secret: string): string {
    const known = this.variables.get(secret);
    if (known) return known;
    const stem = `${gemId
      .toUpperCase()
      .replace(/\W+/g, '_')
      .replace(/^(?=\d)/, '_')}_SECRET`;
    let variable = stem;
    for (let number = this.variables.size + 1; this.takenVariables.has(variable); number++) {
      variable = `${stem}_${number}`;
    }
    this.takenVariables.add(variable);
    this.variables.set(secret, variable);
    return variable;
  }
}

function hasConnection(gem: Gem): gem is Extract<Gem, { type: 'Source' | 'Target' }> {
  return gem.type === 'Source' || gem.type === 'Target';
}

function mayHaveConnection(gem: Gem): gem is GemOf<'Placeholder'> {
  if (gem.type !== 'Placeholder') return false;
  const { savedType } = gem.config;
  return savedType === 'Source' || savedType === 'Target' || !isGemType(savedType);
}

/** Takes the secrets out of Sources, Targets and parameters, and changes nothing else. */
export function removeSecrets(pipeline: Pipeline): WithoutSecrets {
  const remover = new SecretRemover(pipeline.gems);
  const gems = pipeline.gems.map((gem) => remover.cleanGem(gem));
  const parameters = pipeline.parameters?.map((parameter) => remover.cleanParameter(parameter));
  const { warnings } = remover;
  return {
    pipeline: warnings.length > 0 ? { ...pipeline, gems, ...(parameters && { parameters }) } : pipeline,
    warnings,
  };
}
