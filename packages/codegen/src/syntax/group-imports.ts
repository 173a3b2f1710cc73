import type { Import } from './code';

/** The names taken from each module, with modules and names sorted. A module that is imported whole has the name ''. */
export function groupImports(imports: readonly Import[]): [module: string, names: string[]][] {
  const modules = [...new Set(imports.map(({ module }) => module))].sort();
  return modules.map((module) => {
    const names = imports.filter((entry) => entry.module === module).map(({ name }) => name ?? '');
    return [module, [...new Set(names)].sort()];
  });
}
