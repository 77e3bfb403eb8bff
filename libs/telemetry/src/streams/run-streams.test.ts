import { TestScheduler } from 'rxjs/testing';
import { map } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { MOST_POINTS, extendHistory } from '../analysis/history.js';
import { CLOCK, linkOf, nodeOf, planOf, sampleOf } from '../testing/samples.js';
import { runStreams } from './run-streams.js';

/** Plays samples in virtual time, and expects the marbles of a stream, seen through `view`. */
function play(plan, [marbles, samples], stream, view, [expected, values]) {
  new TestScheduler((actual, wanted) => expect(actual).toEqual(wanted)).run(
    ({ hot, expectObservable }) => {
      const seen = runStreams(plan, hot(marbles, samples))[stream].pipe(map(view));
      expectObservable(seen).toBe(expected, values);
    },
  );
}

describe('frames', () => {
  const one = planOf('pipeline:1');
  const two = planOf('pipeline:2', 2);

  it('give the rates of each window, not the totals', () => {
    const a = sampleOf(0, 1, [nodeOf(0, 1, 1, { instructions: 500, timeSlices: 10 })]);
    const b = sampleOf(0, 3, [nodeOf(0, 3, 0.5, { instructions: 900, timeSlices: 10 })]);
    const view = ({ load, instructions, timeSlices, speed }) => [
      load,
      instructions,
      timeSlices,
      speed,
    ];
    const frames = { x: [1, 500, 10, 2], y: [0.25, 200, 0, 2] };
    play(one, ['a 99ms b 99ms |', { a, b }], 'frames', view, ['20ms x 99ms y 79ms |', frames]);
  });

  it('take a burst of samples as one, and the last one at once when the run ends', () => {
    const [a, b, c] = [1, 2, 3].map((time) => sampleOf(0, time, [nodeOf(0, time, 1)]));
    const view = (frame) => frame.simulatedSeconds;
    play(one, ['ab 98ms (c|)', { a, b, c }], 'frames', view, ['20ms x 79ms (y|)', { x: 2, y: 3 }]);
  });

  it('wait for news of every partition, and show one whose clock stands still as idle', () => {
    const [first, second] = [0, 1].map((id) => two.nodes[id].partition);
    const a = sampleOf(first, 1, [nodeOf(0, 1, 0.75)]);
    const [b, c] = [2, 3].map((time) => sampleOf(second, time, [nodeOf(1, time, 0.5)]));
    const view = ({ simulatedSeconds, loads }) => [simulatedSeconds, loads];
    const frames = { x: [1, [0.75, 0.5]], y: [3, [0, 0.5]] };
    const samples = ['a 99ms b 99ms c 99ms a', { a, b, c }];
    play(two, samples, 'frames', view, ['120ms x 199ms y', frames]);
  });

  it('follow the bottleneck from a node to a link', () => {
    const at = (time, load, busySeconds) =>
      sampleOf(0, time, [nodeOf(0, time, load), nodeOf(1, time, 0.1)], {
        links: [linkOf(0, { busySeconds, bytes: busySeconds * 1.8e6 })],
      });
    const samples = { a: at(1, 0.9, 0.25), b: at(2, 0.5, 1.25) };
    const view = (frame) => [frame.bottleneck.kind, frame.utilisations[2], frame.bytes];
    const frames = { x: ['node', 0.25, 0.45e6], y: ['link', 1, 1.8e6] };
    play(planOf('pipeline:2'), ['a 99ms b', samples], 'frames', view, ['20ms x 99ms y', frames]);
  });

  it('carry the histogram and the mean wait of the window, and the fairness', () => {
    const at = (time, turns, fairness) =>
      sampleOf(
        0,
        time,
        [nodeOf(0, time, 1, { contextSwitches: turns, readyCycles: time * CLOCK })],
        {
          scheduling: {
            readyWaits: [turns, 0, 1, 0, 0, 0, 0, 0, 0, 0],
            readyWaitSeconds: 0,
            fairness,
          },
        },
      );
    const view = (frame) => [
      frame.readyWaits.slice(0, 3),
      frame.readyWaitSeconds,
      frame.runQueue,
      frame.fairness,
    ];
    const frames = { x: [[4, 0, 1], 0.25, 1, 1], y: [[2, 0, 0], 0.5, 1, 0.75] };
    play(one, ['a 99ms b', { a: at(1, 4, 1), b: at(2, 6, 0.75) }], 'frames', view, [
      '20ms x 99ms y',
      frames,
    ]);
  });
});

it("windows add up to each partition's totals", () => {
  const at = (partition, time) =>
    sampleOf(partition, time, [nodeOf(partition, time, 1, { instructions: time * time })]);
  const samples = { a: at(0, 1), b: at(1, 2), c: at(0, 3) };
  const view = ({ nodes }) => nodes[0].instructions;
  play(planOf('pipeline:2', 2), ['abc|', samples], 'windows', view, ['xyz|', { x: 1, y: 4, z: 8 }]);
});

it('a history stays bounded, evenly spread, and true to the mean', () => {
  let history = [];
  const count = MOST_POINTS * 10;
  for (let step = 1; step <= count; step++) {
    history = extendHistory(history, { simulatedSeconds: step, load: step % 4 === 0 ? 1 : 0 });
  }
  const spans = history.map(
    (point, at) => point.simulatedSeconds - (history[at - 1]?.simulatedSeconds ?? 0),
  );
  expect(history).toHaveLength(MOST_POINTS);
  expect(Math.max(...spans)).toBeLessThanOrEqual(20);
  expect(history.reduce((busy, { load }, at) => busy + load * spans[at], 0)).toBeCloseTo(count / 4);
});
