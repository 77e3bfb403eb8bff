export const CPU_MODELS = ['t414', 't425', 't800', 't805'] as const;
export type CpuModel = (typeof CPU_MODELS)[number];

/** The most negative word: the bottom of memory, and the mark for "no process". */
export const MOST_NEG = -0x80000000;
export const LINK_COUNT = 4;

/** A group of instructions that a model has either all or none of. */
export type Feature = 'base' | 'softFloat' | 'extended' | 'debug' | 'fpu' | 'fpuProbe';

export interface ModelFacts {
  readonly features: readonly Feature[];
  readonly onChipBytes: number;
  /** The first address above the words that the processor reserves. */
  readonly memStart: number;
  /** What `lddevid` gives, on the models that have it. */
  readonly deviceId?: number;
  /** Whether a link acknowledges a byte as it starts to arrive, rather than after it. */
  readonly earlyAcknowledge: boolean;
}

export const MODELS: Readonly<Record<CpuModel, ModelFacts>> = {
  t414: {
    features: ['base', 'softFloat'],
    onChipBytes: 2048,
    memStart: MOST_NEG + 0x48,
    earlyAcknowledge: false,
  },
  t425: {
    features: ['base', 'softFloat', 'extended', 'debug', 'fpuProbe'],
    onChipBytes: 4096,
    memStart: MOST_NEG + 0x70,
    deviceId: 0,
    earlyAcknowledge: true,
  },
  t800: {
    features: ['base', 'extended', 'fpu', 'fpuProbe'],
    onChipBytes: 4096,
    memStart: MOST_NEG + 0x70,
    earlyAcknowledge: true,
  },
  t805: {
    features: ['base', 'extended', 'debug', 'fpu', 'fpuProbe'],
    onChipBytes: 4096,
    memStart: MOST_NEG + 0x70,
    deviceId: 10,
    earlyAcknowledge: true,
  },
};
