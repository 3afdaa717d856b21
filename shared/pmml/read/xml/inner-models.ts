import type { Element } from './element';
import { MODELS } from './vocabulary';

/** The models of a model's segments. */
export function innerModels(model: Element): Element[] {
  const segments = model.all('Segmentation').flatMap((segmentation) => segmentation.all('Segment'));
  return segments.flatMap(({ children }) => children.filter(({ name }) => MODELS.has(name)));
}
