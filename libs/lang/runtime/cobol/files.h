/* COBOL files. The compiler's lower/files.ts mirrors `File` and the enumerations. */
#ifndef COBOL_FILES_H
#define COBOL_FILES_H

#include "pager.h"
#include "stream.h"

#define LONGEST_FILE_NAME 512

enum Organization { SEQUENTIAL, LINE_SEQUENTIAL, RELATIVE, INDEXED, SORT_WORK };
enum Mode { CLOSED, INPUT, OUTPUT, INPUT_OUTPUT, EXTEND };
enum Relation { EQUAL, GREATER, NOT_LESS, LESS, NOT_GREATER, FIRST_RECORD, LAST_RECORD };
enum Advancing { NO_ADVANCING, ADVANCE_AFTER, ADVANCE_BEFORE };

/* A count of lines that means the top of the next page. */
#define NEW_PAGE -1

typedef enum {
  SUCCESS = 0,
  SUCCESS_DUPLICATE = 2,
  SUCCESS_WRONG_LENGTH = 4,
  SUCCESS_OPTIONAL = 5,
  SUCCESS_NO_UNIT = 7,
  END_OF_FILE = 10,
  KEY_TOO_LONG = 14,
  KEY_OUT_OF_ORDER = 21,
  KEY_EXISTS = 22,
  KEY_NOT_FOUND = 23,
  KEY_OUT_OF_BOUNDS = 24,
  PERMANENT_ERROR = 30,
  BAD_NAME = 31,
  NO_SPACE = 34,
  NOT_PRESENT = 35,
  NOT_PERMITTED = 37,
  CLOSED_WITH_LOCK = 38,
  CONFLICTING_ATTRIBUTES = 39,
  ALREADY_OPEN = 41,
  NOT_OPEN = 42,
  NO_RECORD_READ = 43,
  BAD_RECORD_SIZE = 44,
  NO_NEXT_RECORD = 46,
  INPUT_DENIED = 47,
  OUTPUT_DENIED = 48,
  UPDATE_DENIED = 49,
  BAD_LINAGE = 57
} Status;

typedef struct {
  int lines;
  int footing;
  int top;
  int bottom;
} Linage;

typedef struct File File;

/* What is known of a file only at run time. */
typedef struct {
  enum Mode mode;
  char path[LONGEST_FILE_NAME];
  File *next_file; /* in the list of all that have been used */
  bool locked;
  bool absent; /* an OPTIONAL file that is open for input and is not there */

  /* The file position indicator. */
  bool has_read;  /* the last statement was a READ that found a record */
  bool lost;      /* a START has failed */
  int ended;      /* the direction, 1 or -1, in which READ has met the end */
  bool inclusive; /* the next READ may give the record at the position itself */
  int position;   /* a relative record's number, or a sequential record's offset */
  int reference_key;
  Byte entry[LONGEST_ENTRY]; /* of the index of that key */
  int last_length;

  Stream *stream;
  bool owes_new_line;
  bool owes_top_margin;
  Linage linage;      /* as the program last gave it */
  Linage page_linage; /* of the page in hand */

  Pager *pager;
  void *slot; /* room for a stored record of an indexed file */
  struct Sorter *sorter;
} FileState;

struct File {
  /* Compiled code reads these, and sets the relative key. */
  int length;
  int relative_key;
  enum Mode mode; /* in which the file is open, or was last asked to open */
  int linage_counter;
  int end_of_page;
  FileState *state;

  const char *name;
  enum Organization organization;
  int sequential_access;
  int optional;
  int variable;
  int has_linage;
  Byte *record;
  int shortest;
  int longest;
  int largest_relative_key;
  int key_count;
  const RecordKey *keys;
};

/* files.c */
FileState *cob_state_of(File *file);
Status cob_write_record(File *file, int length, bool in_order, enum Advancing advancing, int lines);

/* sort.c */
void cob_sort_end(File *file);

/* sequential.c */
Status cob_sequential_open(File *file, enum Mode mode, bool missing);
Status cob_sequential_close(File *file);
Status cob_sequential_read(File *file);
Status cob_sequential_write(File *file, int length, enum Advancing advancing, int lines);
Status cob_sequential_rewrite(File *file, int length);

/* relative.c and indexed.c. A direction is 1 or -1. */
Status cob_relative_read(File *file, int direction);
Status cob_relative_read_keyed(File *file);
Status cob_relative_start(File *file, enum Relation relation);
Status cob_relative_write(File *file, int length, bool in_order);
Status cob_relative_rewrite(File *file, int length);
Status cob_relative_delete(File *file);

Status cob_indexed_read(File *file, int direction);
Status cob_indexed_read_keyed(File *file, int key);
Status cob_indexed_start(File *file, enum Relation relation, int key, int key_length);
Status cob_indexed_write(File *file, int length, bool in_order);
Status cob_indexed_rewrite(File *file, int length);
Status cob_indexed_delete(File *file);

#endif
