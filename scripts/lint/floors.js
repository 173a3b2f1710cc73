// An ESLint rule that holds each workspace to the floors in its floors.json.
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/**
 * For each folder of `src` that has folders in it, their names by floor, top first. "." stands for `src` as a key, and
 * for the folder's own files on a floor. As every import between folders goes down, no circle can leave its folder.
 * @typedef {Record<string, string[][]>} Floors
 */

/**
 * The folders from `src` down to a file, then "." for the file itself.
 * @type {(source: string, file: string) => string[]}
 */
function placeOf(source, file) {
  const isFolder = !existsSync(`${file}.ts`) && statSync(file, { throwIfNoEntry: false })?.isDirectory();
  const folder = path.relative(source, isFolder ? file : path.dirname(file));
  return [...folder.split(path.sep).filter((step) => step !== ''), '.'];
}

/**
 * Why an import from one place to another is not allowed, if it is not.
 * @type {(floors: Floors, from: string[], to: string[]) => string | undefined}
 */
function floorViolation(floors, from, to) {
  const depth = from.findIndex((step, index) => step !== to[index]);
  if (depth < 0) return undefined;
  const parent = from.slice(0, depth).join('/') || '.';
  const [importer, imported] = [from[depth], to[depth]];
  const floorOf = (/** @type {string} */ name) => (floors[parent] ?? []).findIndex((floor) => floor.includes(name));

  const unlisted = [importer, imported].find((name) => floorOf(name) < 0);
  if (unlisted) return `Give "${unlisted}" a floor under "${parent}" in floors.json.`;
  if (floorOf(importer) < floorOf(imported)) return undefined;
  return `Under "${parent}" in floors.json, "${importer}" may import only from floors below its own, and "${imported}" is not on one.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const floorsRule = {
  meta: { type: 'problem', schema: [{ type: 'string', description: "The workspace's folder." }] },
  create(context) {
    const [workspace] = context.options;
    const source = path.join(workspace, 'src');
    const floors = JSON.parse(readFileSync(path.join(workspace, 'floors.json'), 'utf8'));
    const from = placeOf(source, context.filename);
    return {
      // Imports, re-exports and dynamic imports, of types too.
      ':matches(ImportDeclaration, ImportExpression, TSImportType, [type=/^Export/]) > Literal.source[value=/^\\./]'(
        /** @type {import('estree').Literal} */ node,
      ) {
        const to = placeOf(source, path.resolve(path.dirname(context.filename), String(node.value)));
        const message = to[0] === '..' ? undefined : floorViolation(floors, from, to);
        if (message) context.report({ node, message });
      },
    };
  },
};
