import type { Rectangle } from 'electron';

const FIRST_SIZE = { width: 1360, height: 860 };
const GRIP = 100;

/** The remembered place if its title bar can still be reached, else its size alone, which Electron centres. */
export function fitBounds(saved: Rectangle | undefined, workAreas: readonly Rectangle[]): Partial<Rectangle> {
  const holdsTitleBar = ({ x, y, width, height }: Rectangle, area: Rectangle): boolean =>
    Math.min(x + width, area.x + area.width) - Math.max(x, area.x) >= GRIP &&
    y >= area.y &&
    y + Math.min(height, GRIP) <= area.y + area.height;
  if (saved && workAreas.some((area) => holdsTitleBar(saved, area))) return saved;
  const { width, height } = saved ?? FIRST_SIZE;
  const [area = FIRST_SIZE] = workAreas;
  return { width: Math.min(width, area.width), height: Math.min(height, area.height) };
}
