/* What the linker offers to the runtimes of all languages. */
#ifndef _CORE_H
#define _CORE_H

void __core_spawn(void (*routine)(void *), void *argument, void *stack, int stack_bytes,
                  void *context, int priority) __asm__("core.spawn");
void *__core_claim(unsigned bytes) __asm__("core.claim");
extern int __core_node[] __asm__("core.node");
extern int __core_frames[] __asm__("core.frames");

/* The words of __core_node. */
enum {
  __NODE_NUMBER,
  __NODE_COUNT,
  __NODE_HOST_LINK,
  __NODE_FREE_START,
  __NODE_FREE_END,
  __NODE_NEIGHBOURS,
  __NODE_NEIGHBOUR_LINKS = __NODE_NEIGHBOURS + 4
};

#endif
