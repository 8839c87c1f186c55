import { shapeAt } from '../../case/shape.ts';
import { models } from '../../physics/registry.ts';

export const modelChoices = () =>
  [...models].map(([value, { shape }]) => {
    const setting = shapeAt(shape, { physics: { model: value } }, ['physics'])?.setting;
    return { value, label: setting?.label ?? value, help: setting?.help };
  });
