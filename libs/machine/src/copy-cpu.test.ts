import { expect, test } from 'vitest';
import { copyCpu } from './copy-cpu.js';
import { newChips } from './testing/rig.js';

const FIXED = ['config', 'memory', 'journal', 'model', 'waitStates', 'slicePeriod', 'onError'];
const OF_ONE_RUN = ['limit', 'pauseFrom', 'paused'];
const CHANGED_IN_PLACE = ['fpu', 'front', 'back', 'clocks', 'inputs', 'outputs'];

test('a copy has every field, and shares none that is changed in place', () => {
  const [from, to] = newChips(2, {}).map((chip) => chip.cpu);
  const fields = Object.keys(from).filter((name) => ![...FIXED, ...OF_ONE_RUN].includes(name));
  for (const name of fields) {
    if (!CHANGED_IN_PLACE.includes(name)) from[name] = name;
    else for (const key of Object.keys(from[name])) from[name][key] = `${name} ${key}`;
  }
  copyCpu(to, from);
  for (const name of fields) expect(to[name]).toEqual(from[name]);
  for (const name of CHANGED_IN_PLACE) expect(to[name]).not.toBe(from[name]);
});
