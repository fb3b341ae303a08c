// The rules for imports inside a package. Each function lists the breaches of one rule, in words.
import type { ImportGraph } from './imports.ts';

interface Arrow {
  readonly from: string;
  readonly to: string;
}

function arrowsOf(graph: ImportGraph): Arrow[] {
  return [...graph].flatMap(([from, imports]) =>
    imports.filter(({ isPath }) => isPath).map(({ target }) => ({ from, to: target })),
  );
}

const describeArrow = ({ from, to }: Arrow): string => `${from} imports ${to}`;

/** The two entries of one folder that an import joins: `a/b/c.ts` to `a/d.ts` joins `a/b/` and `a/d.ts`. */
function neighboursOf({ from, to }: Arrow): string[] {
  const paths = [from, to].map((path) => path.split(/(?<=\/)/));
  const fork = paths[0].findIndex((name, depth) => name !== paths[1][depth]);
  return fork < 0 ? [from, to] : paths.map((names) => names.slice(0, fork + 1).join(''));
}

/**
 * Circles among the files and sub-folders of any folder, with a sub-folder taken as a whole. A circle of files that
 * spans folders is also one of those folders, so it needs no search of its own.
 */
export function findCircles(graph: ImportGraph): string[] {
  const links = new Map<string, Map<string, Arrow>>();
  for (const arrow of arrowsOf(graph)) {
    const [from, to] = neighboursOf(arrow);
    links.set(from, (links.get(from) ?? new Map<string, Arrow>()).set(to, arrow));
  }
  const circles: string[] = [];
  const finished = new Set<string>();
  const visit = (entry: string, trail: readonly string[], arrows: readonly Arrow[]): void => {
    const start = trail.indexOf(entry);
    if (start >= 0) {
      const causes = arrows.slice(start).map(describeArrow);
      circles.push(`${[...trail.slice(start), entry].join(' -> ')}: ${causes.join(', ')}`);
    } else if (!finished.has(entry)) {
      for (const [next, arrow] of links.get(entry) ?? []) visit(next, [...trail, entry], [...arrows, arrow]);
      finished.add(entry);
    }
  };
  for (const entry of links.keys()) visit(entry, [], []);
  return circles;
}

/** The front that holds a file: `src/routines/<group>/` or `src/modern/`. */
function frontOf(path: string): string | undefined {
  return /^src\/(routines\/[^/]+|modern)\//.exec(path)?.[0];
}

/**
 * Imports of a front by another front or by an engine. Only the loose files of `src/` and `src/routines/` may gather
 * fronts, as entry points do, and then no front or engine may import them.
 */
export function findImportsOfFronts(graph: ImportGraph): string[] {
  const arrows = arrowsOf(graph);
  const isLoose = (path: string): boolean => /^src\/(routines\/)?[^/]+$/.test(path);
  const upper = new Set([...graph.keys()].filter(frontOf));
  // A set's iterator also visits what is added on the way.
  for (const path of upper) {
    for (const { from, to } of arrows) if (to === path && isLoose(from)) upper.add(from);
  }
  const staysInFront = ({ from, to }: Arrow): boolean => frontOf(to) !== undefined && frontOf(to) === frontOf(from);
  return arrows
    .filter((arrow) => upper.has(arrow.to) && !isLoose(arrow.from) && !staysInFront(arrow))
    .map(describeArrow);
}

/**
 * Imports that cross a package's edge wrongly. Source names the siblings in `allowed`, and reaches them by no path.
 * AssemblyScript cannot import by name, so a kernel goes by path: to a kernel, or to a source file that imports
 * nothing (constants that both sides share), in its own package or an allowed one.
 *
 * @param graphFor Gives the graph of an allowed sibling.
 */
export function findForbiddenImports(
  graph: ImportGraph,
  allowed: readonly string[],
  graphFor: (id: string) => ImportGraph,
): string[] {
  const sourceMay = (target: string, isPath: boolean): boolean => {
    if (isPath) return !/^(\.\.|kernels)\//.test(target);
    const sibling = /^@coslib\/([^/]+)/.exec(target)?.[1];
    return sibling === undefined || allowed.includes(sibling);
  };
  const kernelMay = (target: string, isPath: boolean): boolean => {
    const [, sibling, path = target] = /^\.\.\/([^/]+)\/(.+)/.exec(target) ?? [];
    if (!isPath || (sibling !== undefined && !allowed.includes(sibling))) return false;
    return path.startsWith('kernels/') || (sibling === undefined ? graph : graphFor(sibling)).get(path)?.length === 0;
  };
  return [...graph].flatMap(([from, imports]) => {
    const may = from.startsWith('kernels/') ? kernelMay : sourceMay;
    return imports
      .filter(({ target, isPath }) => !may(target, isPath))
      .map(({ target }) => describeArrow({ from, to: target }));
  });
}
