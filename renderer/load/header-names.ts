// A header's empty and repeated names. Nothing is renamed unasked, since a name decides what the model reads.
import { formatCount } from '../text/numbers';

const MOST_TOLD = 3;

function placesOf(names: readonly string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  names.forEach((name, at) => places.get(name)?.push(at + 1) ?? places.set(name, [at + 1]));
  return places;
}

function listPlaces(places: number[]): string {
  const shown = places.length > 5 ? [...places.slice(0, 4), `${formatCount(places.length - 4)} more`] : places;
  return shown.length > 1 ? `Columns ${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : `Column ${shown[0]}`;
}

/** Empty where every column has a name of its own. */
export function describeClashes(names: readonly string[]): string {
  const clashes = [...placesOf(names)].filter(([name, places]) => !name || places.length > 1);
  const sentences = clashes.slice(0, MOST_TOLD).map(([name, places]) => {
    const fault = name ? `share the name “${name}”` : `${places.length > 1 ? 'have' : 'has'} no name`;
    return `${listPlaces(places)} ${fault}.`;
  });
  return [...sentences, ...(clashes.length > MOST_TOLD ? ['There are more such columns.'] : [])].join(' ');
}

/** The first column of a name keeps it. */
export function distinctNames(names: readonly string[]): string[] {
  const [taken, given] = [new Set(names), new Set<string>()];
  return names.map((name, at) => {
    if (name && given.size < given.add(name).size) return name;
    let proposal = name ? `${name}#${at + 1}` : `column ${at + 1}`;
    while (taken.has(proposal)) proposal += '#';
    taken.add(proposal);
    return proposal;
  });
}
