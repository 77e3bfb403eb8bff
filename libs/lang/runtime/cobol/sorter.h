/* A stable sort of records, which uses a scratch file on the host when memory runs short. */
#ifndef COBOL_SORTER_H
#define COBOL_SORTER_H

#include "cobol.h"

typedef struct {
  int offset;
  int size;
  const Attribute *attribute;
  int descending;
} SortKey;

typedef struct Sorter Sorter;

/* `ranks` is the collating sequence, or NULL for the native one. */
Sorter *cob_sorter_new(int longest, const SortKey *keys, int key_count, const Byte *ranks);
/* Gives false once records have begun to be taken. */
bool cob_sorter_put(Sorter *sorter, const Byte *record, int length);
/* Gives the record's length, or -1 after the last. */
int cob_sorter_take(Sorter *sorter, Byte *record);
void cob_sorter_free(Sorter *sorter);

#endif
