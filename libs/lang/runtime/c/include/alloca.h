/* Memory that lasts until the function returns. */
#ifndef _ALLOCA_H
#define _ALLOCA_H

#include "stddef.h"

void *alloca(size_t);

#endif
