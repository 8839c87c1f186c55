import { exp, log, sqrt } from '../../kernel/math.ts';
import type { TransportSettings } from './schema.ts';

const MICROPOISE = 1e-7;

export const viscosityLaw = (law: TransportSettings['viscosity']) => (temperature: number) => {
  switch (law.law) {
    case 'constant':
      return law.value;
    case 'sutherland': {
      const factor = (law.value * (law.temperature + law.constant)) / law.temperature ** 1.5;
      return (factor * temperature * sqrt(temperature)) / (temperature + law.constant);
    }
    case 'fitted': {
      // McBride, Gordon and Reno (1993); Gao (2008), eq. 2.33.
      const inverse = 1 / temperature;
      return (
        MICROPOISE * exp(law.a * log(temperature) + (law.b + law.c * inverse) * inverse + law.d)
      );
    }
    case 'formula':
      return law.value.at([temperature]);
  }
};
