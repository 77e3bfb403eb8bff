// Facts of the chip that shape every workspace.

/** `call` stores the return address and the three registers. */
export const CALL_WORDS = 4;

/** Below its workspace a waiting process keeps its Iptr, link, state, timer link and time. */
export const SCHEDULER_WORDS = 5;

/** Where a descheduled process keeps its instruction pointer. */
export const WS_IPTR = -1;

/** A routine that needs no more than this may be called indirectly without checking the stack. */
export const INDIRECT_ALLOWANCE_WORDS = 24;
